# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.30
date: 2021-11-02
basis: change_record
sources: [CAT048 1.31]
extends: 1.29
# As before, but that the last report of a track need not have I048/220 and 230.
inherit_rules: false
rules:
  - { require: [010, 020] }
  - { require: [140], severity: warning, reason: unless all time sources have failed }
  - { when: { field: 020/TYP, not_in: [0] }, require: [040], reason: for a detected target }
  - when: { field: 020/TYP, in: [4, 5, 6, 7] }
    unless: { field: 170/TRE, in: [1] }
    require: [220, 230]
    reason: for Mode S targets
  - { when: { field: 020/ERR, in: [1] }, require: [RE], reason: for a target at extended range, clause: 5.2.2 }
  - { when: { present: 170 }, require: [161], reason: for tracks }
  - { when: { present: 161 }, require: [170], reason: for tracks }
  - { when: { present: 170 }, unless: { field: 170/TRE, in: [1] }, require: [200], reason: for tracks that go on }
  - { when: { present: 120/CAL }, forbid: [120/RDS], reason: beside the calculated speed }
  - { nonzero: [060, 065, 080] }
  - when: { field: 250/BDS2, in: [0] }
    expect: { field: 250/BDS1, not_in: [2, 3] }
    severity: warning
    reason: when BDS2 is 0, since registers 2,0 and 3,0 have items of their own
