# yaml-language-server: $schema=../schema.json
category: 20
content_of: expansion
edition: 1.4
basis: one_decoder
sources: [asterix-decoder]
extends: 1.3
changes:
  - at: DA
    insert_after:
      - id: HPDOP
        name: fine_dilution_of_precision
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2^8 }
          - { id: Y, name: y, bits: 16, lsb: 1/2^8 }
          - { id: XY, name: correlation, doc: Pearson's coefficient., bits: 16, signed: true, lsb: 1/2^15 }
