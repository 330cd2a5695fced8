# yaml-language-server: $schema=../schema.json
category: 19
edition: 1.3
default: true
date: 2010-12-01
extends: 1.0
basis: decoders
sources: [asterix-decoder, jASTERIX, the text of edition 1.0 for the rules]
items:
  - id: 553
    name: reference_transponders
    title: Reference Transponder Detailed Status
    clause: 5.2.7
    extended:
      - - { id: REFTR1, name: first, type: transponder_health }
        - { spare: 2 }
        - { id: REFTR2, name: second, type: transponder_health }
        - { spare: 1 }
      - - { id: REFTR3, name: third, type: transponder_health }
        - { spare: 2 }
        - { id: REFTR4, name: fourth, type: transponder_health }
        - { spare: 1 }
