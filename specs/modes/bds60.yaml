message: heading_and_speed
module: modes
register: 6,0
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 6,0, heading and speed
doc: Motion through the air. A value counts only if its status bit is 1.
types:
  # ICAO gives the angle a sign. Read without one, the same bits are the same direction from 0 to 360.
  - { name: heading, doc: Clockwise from magnetic north., bits: 11, lsb: 360/2^11, unit: deg }
  - { name: speed, bits: 10, lsb: 1, unit: kt }
  - { name: mach_number, bits: 10, lsb: 1/250, unit: Mach }
  - { name: vertical_rate, doc: Negative in a descent., bits: 10, signed: true, lsb: 32, unit: ft/min }
group:
  - { id: HDG_STATUS, name: has_magnetic_heading, bits: 1 }
  - id: HDG
    name: magnetic_heading
    bits: 11
    depends_on: HDG_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 11 }] }
      - { when: 1, name: valid, title: Magnetic heading, type: heading }
  - { id: IAS_STATUS, name: has_indicated_airspeed, bits: 1 }
  - id: IAS
    name: indicated_airspeed
    bits: 10
    depends_on: IAS_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Indicated airspeed, type: speed }
  - { id: MACH_STATUS, name: has_mach, bits: 1 }
  - id: MACH
    name: mach
    bits: 10
    depends_on: MACH_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Mach number, type: mach_number }
  - { id: BVR_STATUS, name: has_barometric_vertical_rate, bits: 1 }
  - id: BVR
    name: barometric_vertical_rate
    bits: 10
    depends_on: BVR_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Barometric vertical rate, type: vertical_rate }
  - { id: IVR_STATUS, name: has_inertial_vertical_rate, bits: 1 }
  - id: IVR
    name: inertial_vertical_rate
    bits: 10
    depends_on: IVR_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Inertial vertical rate, type: vertical_rate }
