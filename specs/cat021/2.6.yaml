# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.6
date: 2021-12-21
extends: 2.5
basis: change_record
types:
  - name: corrected_bits
    group:
      - { id: EP, name: populated, bits: 1 }
      - { id: VAL, name: count, bits: 6 }
changes:
  - at: 040
    append:
      - { id: TBC, name: total_bits_corrected, doc: In all the squitters behind this report., type: corrected_bits }
  - at: 040
    append:
      - { id: MBC, name: most_bits_corrected, doc: In any one of the squitters behind this report., type: corrected_bits }
  - { at: 295/ISA, set: { id: SAL } }
