# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.17
date: 2014-12-01
extends: 1.16
basis: change_record
changes:
  - at: 060/spare
    replace:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
marks:
  squawk: { field: 060/MODE3A, unless: [060/V, 060/G] }
