# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.7
default: true
date: 2025-06-05
extends: 1.6
basis: asterix_specs
changes:
  - at: 060
    append:
      - id: TTF
        name: test_target
        group:
          - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
          - { id: VAL, name: failed, bits: 1 }
      - id: SPO
        name: spoofing
        group:
          - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
          - { id: VAL, name: suspected, bits: 1 }
      - { spare: 3 }
