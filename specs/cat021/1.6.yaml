# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.6
date: 2010-10-01
extends: 1.8
basis: change_record
changes:
  - { at: 040/IPC, remove: true }
