# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.3
date: 2015-01-06
extends: 2.2
basis: change_record
changes:
  - at: 040/spare
    replace:
      - { spare: 1 }
      - { id: LLC, name: list_lookup_failed, doc: A list of barred or allowed targets makes this one suspect., bits: 1 }
