message: weather_hazards
module: modes
register: 4,5
basis: decoders
sources: [pyModeS 3.6.1, asterix-decoder]
title: BDS 4,5, meteorological hazard report
doc: The hazards that the aircraft meets. A value counts only if its status bit is 1.
types:
  - { name: intensity, bits: 2, values: { 0: nil, 1: light, 2: moderate, 3: severe } }
  - { name: air_temperature, bits: 10, signed: true, lsb: 1/4, unit: degC }
  - { name: pressure, bits: 11, unit: hPa }
  - { name: height, bits: 12, lsb: 16, unit: ft }
group:
  - { id: TURB_STATUS, name: has_turbulence, bits: 1 }
  - id: TURB
    name: turbulence
    bits: 2
    depends_on: TURB_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Turbulence, type: intensity }
  - { id: SHEAR_STATUS, name: has_wind_shear, bits: 1 }
  - id: SHEAR
    name: wind_shear
    bits: 2
    depends_on: SHEAR_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Wind shear, type: intensity }
  - { id: BURST_STATUS, name: has_microburst, bits: 1 }
  - id: BURST
    name: microburst
    bits: 2
    depends_on: BURST_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Microburst, type: intensity }
  - { id: ICE_STATUS, name: has_icing, bits: 1 }
  - id: ICE
    name: icing
    bits: 2
    depends_on: ICE_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Icing, type: intensity }
  - { id: WAKE_STATUS, name: has_wake_vortex, bits: 1 }
  - id: WAKE
    name: wake_vortex
    bits: 2
    depends_on: WAKE_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Wake vortex, type: intensity }
  - { id: SAT_STATUS, name: has_temperature, bits: 1 }
  - id: SAT
    name: temperature
    bits: 10
    depends_on: SAT_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Static air temperature, type: air_temperature }
  - { id: PRESSURE_STATUS, name: has_static_pressure, bits: 1 }
  - id: PRESSURE
    name: static_pressure
    bits: 11
    depends_on: PRESSURE_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 11 }] }
      - { when: 1, name: valid, title: Static pressure, type: pressure }
  - { id: RH_STATUS, name: has_radio_height, bits: 1 }
  - id: RH
    name: radio_height
    bits: 12
    depends_on: RH_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 12 }] }
      - { when: 1, name: valid, title: Radio height, type: height }
  - { spare: 5 }
