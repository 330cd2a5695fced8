category: 210
edition: 1.0
items:
  - { id: 000, name: kind, clause: "4.1", bits: 8 }
  - { id: 010, name: alarms, group: [{ id: A, name: fire, bits: 1 }, { spare: 7 }] }
  - { id: 020, name: channels, repeat: count, bits: 8 }
uap: [000, 010, 020]
rules:
  - { require: [000] }
  - { require_any: [010, 020], severity: warning, clause: "4.2" }
  - { when: [{ field: 000, in: [3] }, { present: 020 }], unless: { field: 010/A, in: [1] }, forbid: [020] }
  - { nonzero: [010], reason: while all is well }
  - { when: { present: 010 }, expect: { field: 020, not_in: [13] } }
