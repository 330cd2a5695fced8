# A category of a user's own, with every mark and every kind of column.
category: 250
edition: 1.0
items:
  - id: 010
    name: source
    group: [{ id: SAC, name: sac, bits: 8 }, { id: SIC, name: sic, bits: 8 }]
  - { id: T, name: time, bits: 32, lsb: 1/1000, unit: s }
  - { id: N, name: track, bits: 16 }
  - { id: ADR, name: address, bits: 24, hex: true }
  - { id: CS, name: call_sign, bits: 64, text: ascii }
  - { id: H, name: height, title: Height above the sea, bits: 16, signed: true, unit: m }
  - id: WGS
    name: wgs84
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 1/1000, unit: deg }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 1/1000, unit: deg }
  - id: XY
    name: cartesian
    group:
      - { id: X, name: x, bits: 32, signed: true, lsb: 1/100, unit: m }
      - { id: Y, name: y, bits: 32, signed: true, lsb: 1/100, unit: m }
  - id: POL
    name: polar
    group:
      - { id: R, name: range, bits: 32, lsb: 1/100000, unit: km }
      - { id: A, name: azimuth, bits: 32, lsb: 1/1000000, unit: deg }
  - id: V
    name: airspeed
    group:
      - { id: K, name: kind, bits: 8, values: { 0: indicated, 1: mach } }
      - id: AS
        name: speed
        bits: 16
        depends_on: K
        cases:
          - { when: 0, name: indicated, unit: kt }
          - { when: 1, name: mach, lsb: 1/1000, unit: Mach }
  - { id: L, name: levels, repeat: count, bits: 8, signed: true }
  - id: E
    name: status
    extended: [[{ id: A, name: first, bits: 7 }]]
  - { id: BIG, name: counter, bits: 64, hex: false }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, T, N, ADR, CS, H, WGS, XY, POL, V, L, E, BIG, SP, rfs]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: T
  track: N
  address: ADR
  call_sign: CS
  height: H
  latitude: WGS/LAT
  longitude: WGS/LON
  x: XY/X
  y: XY/Y
  range: POL/R
  azimuth: POL/A
