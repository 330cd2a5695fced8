# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.13
date: 2010-10-01
extends: 1.15
basis: change_record
changes:
  - { at: 080/extent#5, remove: true }
