# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.7
date: 2007-11-01
extends: 1.13
basis: change_record
changes:
  - { at: 200/ADF, remove: true }
