# yaml-language-server: $schema=../schema.json
category: 4
edition: 1.13
default: true
date: 2024-06-04
basis: asterix_specs
extends: 1.12
changes:
  - { at: 000, add_values: { 45: { name: no_transgression_zone, doc: Known as NTZ. } } }
  - at: 045/spare
    replace:
      - id: AREA
        name: area
        group:
          - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
          - { id: VAL, name: state, bits: 3, values: { 0: inactive, 1: active, 2: pre_active } }
  - at: 060
    append:
      - { id: NTZ, name: no_transgression_zone, bits: 1 }
      - { spare: 6 }
  - at: 120/CC/CPC/no_handover
    insert_after:
      - when: [[45, 1]]
        name: zone_filters
        group:
          - { id: LFP, name: linear_prediction, bits: 1 }
          - { spare: 1 }
          - { id: MSM, name: mode_s_manoeuvre, bits: 1 }
rules:
  - { when: { field: 000, in: [45] }, require: [120], reason: in this type of message }
