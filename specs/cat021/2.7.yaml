# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.7
default: true
date: 2025-07-02
extends: 2.6
basis: text
types:
  - { name: coarse_distance, doc: The largest value also stands for anything beyond it., bits: 7, lsb: 128, unit: m }
  - { name: fine_distance, bits: 7, unit: m }
changes:
  - at: 090/spare#2
    replace:
      - { id: SRC, name: pic_from_aircraft, doc: Otherwise the station derived it from the type code and NIC supplements., bits: 1 }
      - { spare: 2 }
  - at: 090
    append:
      - { spare: 2 }
      - id: VALSTATE
        name: position_validation
        group:
          - { id: EP, name: populated, bits: 1 }
          - id: VAL
            name: state
            bits: 2
            values:
              0: not_performed
              1: { name: undecided, doc: It was performed and the verdict is left to the receiver. }
              2: passed
              3: failed
      - { id: VD, name: validation_distance_available, bits: 1 }
      - { id: VQ, name: validation_radius_available, bits: 1 }
  - at: 090
    append:
      - id: VALDISTP1
        name: validation_distance_coarse
        doc: Added to the fine part, how far the position lies from the one that it was checked against.
        type: coarse_distance
  - { at: 090, append: [{ id: VALDISTP2, name: validation_distance_fine, type: fine_distance }] }
  - at: 090
    append:
      - id: VALDISTQUALP1
        name: validation_radius_coarse
        doc: Added to the fine part, the 95% error radius of the position that was checked against.
        type: coarse_distance
  - { at: 090, append: [{ id: VALDISTQUALP2, name: validation_radius_fine, type: fine_distance }] }
# The text has these only in notes.
rules:
  - when: { field: 210/VN, not_in: [0, 1, 2] }
    expect: { field: 200/ICF, in: [0] }
    reason: from ADS-B version 3 on
    severity: warning
  - when: &not_validated [{ field: 090/VALSTATE/EP, in: [1] }, { field: 090/VALSTATE/VAL, in: [0] }]
    expect: { field: 090/VD, in: [0] }
    reason: where the position was not validated
    severity: warning
  - { when: *not_validated, expect: { field: 090/VQ, in: [0] }, reason: where the position was not validated, severity: warning }
  - { when: { field: 090/VD, in: [0] }, expect: { field: 090/VALDISTP1, in: [0] }, reason: unless VD is set, severity: warning }
  - { when: { field: 090/VD, in: [0] }, expect: { field: 090/VALDISTP2, in: [0] }, reason: unless VD is set, severity: warning }
  - { when: { field: 090/VQ, in: [0] }, expect: { field: 090/VALDISTQUALP1, in: [0] }, reason: unless VQ is set, severity: warning }
  - { when: { field: 090/VQ, in: [0] }, expect: { field: 090/VALDISTQUALP2, in: [0] }, reason: unless VQ is set, severity: warning }
