# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.18
date: 2018-08-13
extends: 1.17
basis: text
changes:
  - at: 080/spare
    replace:
      - { id: SFC, name: on_ground, doc: As the tracker judges., bits: 1 }
      - { id: IDD, name: duplicate_call_sign, doc: Another target has the same one., bits: 1 }
      - { id: IEC, name: emergency_inconsistent, doc: The sources disagree on the emergency code., bits: 1 }
      - { spare: 1 }
  - { at: 380/COM/STAT, add_values: { 7: not_extracted } }
# The text has these only in notes.
rules:
  - when: [{ field: 080/MRH, in: [0] }, { present: 130 }]
    require: [135]
    reason: beside I062/130 where the barometric altitude is the more reliable
    severity: warning
    clause: 5.2.6
  - when: [{ field: 080/MRH, in: [1] }, { present: 135 }]
    require: [130]
    reason: beside I062/135 where the geometric height is the more reliable
    severity: warning
    clause: 5.2.6
marks:
  on_ground:
    # A clear SFC is only the default, so it counts where the aircraft says nothing.
    - { field: 080/SFC, unless: { field: 080/SFC, in: [0] } }
    - { field: 380/COM/STAT, in: [1, 3], unless: { field: 380/COM/STAT, not_in: [0, 1, 2, 3] } }
    - 380/SAB/GBS
    - 080/SFC
