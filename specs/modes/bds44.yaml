message: routine_weather
module: modes
register: 4,4
basis: one_decoder
sources: [pyModeS 3.6.1, asterix-decoder for all but the temperature]
title: BDS 4,4, meteorological routine air report
doc: Wind, temperature, pressure and humidity where the aircraft is. A value counts only if its status bit is 1.
types:
  - name: wind_vector
    group:
      - { id: SPEED, name: speed, bits: 9, unit: kt }
      - { id: DIRECTION, name: direction, doc: From true north., bits: 9, lsb: 360/2^9, unit: deg }
  - { name: pressure, bits: 11, unit: hPa }
  - { name: intensity, bits: 2, values: { 0: nil, 1: light, 2: moderate, 3: severe } }
  - { name: relative_humidity, bits: 6, lsb: 100/64, unit: "%" }
group:
  - id: FOM
    name: source
    doc: The navigation that the wind was worked out from.
    bits: 4
    values: { 0: invalid, 1: inertial, 2: gnss, 3: dme_dme, 4: vor_dme }
  - { id: WIND_STATUS, name: has_wind, bits: 1 }
  - id: WIND
    name: wind
    bits: 18
    depends_on: WIND_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 18 }] }
      - { when: 1, name: valid, title: Wind, type: wind_vector }
  - id: SAT
    name: temperature
    title: Static air temperature
    caution: >-
      Its first bit is read as the sign, as pyModeS does; asterix-decoder takes it for a status bit.
      If a sender does too, 0 means that there is no value, and a true 0 or more is refused as below -128.
    bits: 11
    signed: true
    lsb: 1/4
    unit: degC
    min: -128
    below: 128
  - { id: PRESSURE_STATUS, name: has_static_pressure, bits: 1 }
  - id: PRESSURE
    name: static_pressure
    bits: 11
    depends_on: PRESSURE_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 11 }] }
      - { when: 1, name: valid, title: Static pressure, type: pressure }
  - { id: TURB_STATUS, name: has_turbulence, bits: 1 }
  - id: TURB
    name: turbulence
    bits: 2
    depends_on: TURB_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Turbulence, type: intensity }
  - { id: HUMIDITY_STATUS, name: has_humidity, bits: 1 }
  - id: HUMIDITY
    name: humidity
    bits: 6
    depends_on: HUMIDITY_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 6 }] }
      - { when: 1, name: valid, title: Humidity, type: relative_humidity }
