# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.5
date: 2021-02-18
extends: 2.4
basis: change_record
changes:
  - { at: 210/VN, add_values: { 3: { name: do_260c, doc: Version 3; also ED-102B. } } }
