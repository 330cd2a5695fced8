# yaml-language-server: $schema=../schema.json
category: 19
edition: 1.0
extends: 1.3
basis: text
items:
  - id: 553
    name: reference_transponders
    doc: Two transponders in each entry, for as many as the system has.
    clause: 5.2.7
    repeat: fx
    entry: transponder_pair
    group:
      - { id: REFTR1, name: first, type: transponder_health }
      - { spare: 2 }
      - { id: REFTR2, name: second, type: transponder_health }
      - { spare: 1 }
