category: 206
edition: 1.0
items:
  - { id: 000, name: message_type, bits: 8 }
  - id: 010
    name: airspeed
    group:
      - { id: IM, name: is_mach, bits: 1 }
      - id: AS
        name: speed
        bits: 15
        depends_on: IM
        cases:
          - { when: 0, name: indicated, unit: kt }
          - { when: 1, name: mach, lsb: 1/1000, unit: Mach }
  - id: 020
    name: detail
    bits: 8
    depends_on: 000
    cases: [{ when: [1, 2], name: offset, signed: true }]
uap: [000, 010, 020]
rules: [{ when: { field: 020, in: [255] }, expect: { field: 010/AS, in: [0] } }]
