# yaml-language-server: $schema=../schema.json
category: 62
edition: 0.17
date: 2000-11-01
extends: 1.7
basis: one_decoder
sources: [CroatiaControl's asterix]
doc: A draft with another UAP than 1.x.
items:
  - id: 040
    name: track_number
    group:
      - { spare: 1 }
      - { id: TRN, name: number, bits: 15 }
  - { id: 060, name: mode_3a, type: assigned_mode_3a }
  - id: 100
    name: position_cartesian
    doc: In the tracker's own plane, whose origin and projection are not in the record.
    group:
      - { id: X, name: x, caution: &sign Read as signed like the same value of later editions. The one source gives no sign., bits: 16, signed: true, lsb: 1/2^6, unit: NM }
      - { id: Y, name: y, caution: *sign, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
  - id: 105
    name: position_wgs84
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg }
  - id: 110
    name: mode_1
    group:
      - { spare: 3 }
      - { id: MODE1, name: code, bits: 5 }
  - { id: 130, name: altitude, doc: The tracker's geometric height above mean sea level; I062/080 tells its source., type: height }
  - id: 180
    name: velocity_polar
    group:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 1/2^14, unit: NM/s }
      - { id: HDG, name: heading, doc: The direction of travel., type: azimuth }
  - { id: 210, name: acceleration, doc: Along the direction of travel., bits: 16, signed: true, lsb: 1852/2^22, unit: m/s2 }
  - { id: 240, name: turn_rate, doc: Positive to the right., bits: 8, signed: true, lsb: 1/2^2, unit: deg/s }
  - id: 290
    name: update_ages
    doc: How long before I062/070 each kind of sensor or reply last updated the track.
    compound:
      - { id: PSR, name: psr, type: track_age }
      - { id: SSR, name: ssr, type: track_age }
      - { id: MDA, name: mode_3a, type: track_age }
      - { id: MFL, name: flight_level, type: track_age }
      - { id: MDS, name: mode_s, type: track_age }
      - { id: ADS, name: ads_c, type: long_track_age }
      - { id: ADB, name: ads_b, type: track_age }
      - { id: MD1, name: mode_1, type: track_age }
      - { id: MD2, name: mode_2, type: track_age }
  - id: 380
    name: mode_s_data
    compound:
      - { id: MB, name: mode_s_registers, repeat: count, entry: mode_s_register, type: mode_s_register }
      - { id: ADR, name: target_address, type: aircraft_address }
      - { id: ID, name: call_sign, type: call_sign }
      - id: COM
        name: transponder_status
        doc: What the transponder and ACAS can do, and the flight status.
        group:
          - { id: COM, name: communications, type: communications_capability }
          - id: STAT
            name: flight_status
            bits: 3
            values: { 0: airborne, 1: on_ground, 2: alert_airborne, 3: alert_on_ground, 4: alert_and_spi, 5: spi }
          - { spare: 2 }
          - { id: SSC, name: specific_services, doc: It offers Mode S specific services., bits: 1 }
          - { id: ARC, name: altitude_resolution, type: altitude_resolution }
          - { id: AIC, name: reports_identification, bits: 1 }
          - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0.", bits: 1 }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
      - { id: ACS, name: resolution_advisory, doc: "The active ACAS advisory: the content of register 3,0.", type: register_content }
  - id: 500
    name: accuracies
    doc: The tracker's estimates of its errors, as standard deviations.
    caution: Its place in the UAP is inferred. The one source lists an item 050 there, which it does not define, and 500 nowhere.
    compound:
      - id: APC
        name: position_cartesian
        group:
          - { id: X, name: x, bits: 8, lsb: 1/2^6, unit: NM }
          - { id: Y, name: y, bits: 8, lsb: 1/2^6, unit: NM }
      - id: APW
        name: position_wgs84
        group:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^23, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^23, unit: deg }
      - { id: ATA, name: altitude, bits: 16, lsb: 25/2^2, unit: ft }
      - { id: ATF, name: barometric_altitude, bits: 8, lsb: 1/2^2, unit: FL }
      - id: ATV
        name: velocity_polar
        group:
          - { id: GSP, name: ground_speed, bits: 8, lsb: 1/2^14, unit: NM/s }
          - { id: HDG, name: heading, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: ART, name: turn_rate, bits: 8, lsb: 1/2^2, unit: deg/s }
      - { id: ALA, name: acceleration, bits: 16, lsb: 1852/2^22, unit: m/s2 }
      - { id: ARC, name: vertical_rate, bits: 8, lsb: 25/2^2, unit: ft/min }
changes:
  - { at: 080/SRC, add_values: { 7: other } }
  - { at: 080/AFF, remove: true }
  - { at: 080/STP, remove: true }
  - { at: 080/KOS, remove: true }
  - { at: 080/MD5, remove: true }
  - { at: 185, remove: true }
  - { at: 245, remove: true }
  - { at: 270, remove: true }
  - { at: 295, remove: true }
  - { at: 300, remove: true }
  - { at: 390/STD, replace: [] }
  - { at: 390/STA, replace: [] }
  - { at: 390/PEM, replace: [] }
  - { at: 390/PEC, replace: [] }
uap: [
  010, 015, 070, 040, 105, 100, 060,
  130, 135, 136, 180, 200, 220, 240,
  210, 080, 290, 340, 380, 500, 390,
  110, 120, 510, spare, spare, RE, SP,
]
inherit_rules: false
marks:
  geometric_height: []
  altitude: [135/CTB, { field: 130, unless: { field: 080/SRC, in: [6] } }]
  ground_speed: 180/GSP
  track_angle: 180/HDG
  track: 040/TRN
