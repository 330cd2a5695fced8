# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.23
date: 2003-11-01
basis: decoders
sources: [CroatiaControl's asterix, SDDL]
title: Target reports of an ADS-B ground station
doc: The 0.2x editions have another UAP than 2.x. A record of one family can parse as nonsense under the other.
types:
  - { name: target_altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
  - { name: climb_rate, doc: Negative in a descent., bits: 16, signed: true, lsb: 25/2^2, unit: ft/min }
items:
  - { id: 010, name: data_source, title: Data Source Identification, type: data_source }
  - { id: 020, name: emitter_category, type: emitter_category }
  - { id: 030, name: time_of_day, doc: When the target was at the reported position., type: time_of_day }
  - { id: 032, name: time_accuracy, title: Time of Day Accuracy, doc: The most that I021/030 can be off., bits: 8, lsb: 1/2^8, unit: s }
  - id: 040
    name: descriptor
    title: Target Report Descriptor
    doc: What kind of report this is.
    group:
      - { id: DCR, name: differential_correction, bits: 1 }
      - { id: GBS, name: on_ground, doc: As the transponder says., bits: 1 }
      - { id: SIM, name: simulated, bits: 1 }
      - { id: TST, name: test_target, bits: 1 }
      - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
      - id: SAA
        name: selected_altitude_supported
        caution: The name may be the wrong way round. Decoders disagree; asterix-specs, jASTERIX and CroatiaControl's take 1 for unsupported, as it is in 2.x.
        bits: 1
      - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
      - { spare: 1 }
      - { id: ATP, name: address_kind, bits: 3, values: { 0: duplicate, 1: icao, 2: surface_vehicle, 3: anonymous } }
      - { id: ARC, name: altitude_resolution, bits: 2, values: { 0: unknown, 1: feet_25, 2: feet_100 } }
      - { spare: 3 }
  - { id: 080, name: target_address, doc: I021/040 tells what kind of address it is., type: aircraft_address }
  - id: 090
    name: quality
    title: Figure of Merit
    doc: The figure of merit that the avionics give.
    group:
      - { id: AC, name: acas, type: equipment_state }
      - { id: MN, name: multiple_navigation_aids, type: equipment_state }
      - { id: DC, name: differential_correction, type: differential_correction }
      - { spare: 6 }
      - { id: PA, name: nucp, doc: The uncertainty category of the position., bits: 4, lsb: 1 }
  - { id: 095, name: velocity_accuracy, doc: The uncertainty category (NUCr) of the worst velocity component., bits: 8 }
  - id: 110
    name: trajectory_intent
    doc: The path that the aircraft plans to fly.
    compound:
      - { id: TIS, name: status, type: trajectory_status }
      - { id: TID, name: points, repeat: count, entry: trajectory_point, type: trajectory_point }
  - id: 130
    name: position_wgs84
    title: Position in WGS-84 Co-ordinates
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
  - id: 140
    name: geometric_height
    title: Geometric Altitude
    doc: Above the WGS-84 ellipsoid.
    bits: 16
    signed: true
    lsb: 25/2^2
    unit: ft
    min: -1500
    max: 150000
  - id: 145
    name: flight_level
    doc: Pressure altitude in hundreds of feet, without QNH correction.
    bits: 16
    signed: true
    lsb: 1/2^2
    unit: FL
    min: -15
    max: 1500
  - id: 146
    name: selected_altitude
    title: Intermediate State Selected Altitude
    doc: The altitude that the aircraft is making for next.
    group:
      - { id: SAS, name: source_available, bits: 1 }
      - { id: SRC, name: source, type: selected_altitude_source }
      - { id: ALT, name: altitude, type: target_altitude }
  - id: 148
    name: final_selected_altitude
    title: Final State Selected Altitude
    doc: The cleared altitude on the control panel.
    group:
      - { id: MV, name: managed_vertical_mode, bits: 1 }
      - { id: AH, name: altitude_hold, bits: 1 }
      - { id: AM, name: approach_mode, bits: 1 }
      - { id: ALT, name: altitude, type: target_altitude }
  - id: 150
    name: airspeed
    group:
      - { id: IM, name: is_mach, bits: 1 }
      - id: AS
        name: speed
        bits: 15
        depends_on: IM
        cases:
          - { when: 0, name: indicated, lsb: 1/2^14, unit: NM/s }
          - { when: 1, name: mach, lsb: 1/1000, unit: Mach }
  - { id: 151, name: true_airspeed, bits: 16, unit: kt }
  - { id: 152, name: magnetic_heading, bits: 16, lsb: 360/2^16, unit: deg }
  - { id: 155, name: barometric_vertical_rate, type: climb_rate }
  - { id: 157, name: geometric_vertical_rate, type: climb_rate }
  - id: 160
    name: velocity_polar
    title: Ground Vector
    doc: Over the ground.
    group:
      - { id: GS, name: ground_speed, bits: 16, signed: true, lsb: 1/2^14, unit: NM/s, min: 0, below: 2 }
      - { id: TA, name: track_angle, bits: 16, lsb: 360/2^16, unit: deg }
  - id: 165
    name: turn_rate
    title: Rate Of Turn
    extended:
      - - { id: TI, name: direction, type: turn_direction }
        - { spare: 5 }
      - - id: ROT
          name: rate
          doc: Positive to the right. 15 also stands for anything faster.
          bits: 7
          signed: true
          lsb: 1/2^2
          unit: deg/s
          max: 15
  - { id: 170, name: call_sign, title: Target Identification, type: call_sign }
  - id: 200
    name: target_status
    doc: The emergency that the target declares.
    bits: 8
    values:
      0: { name: no_emergency, doc: Or none was reported. }
      1: general
      2: medical
      3: minimum_fuel
      4: no_communications
      5: unlawful_interference
  - id: 210
    name: link
    title: Link Technology Indicator
    doc: The data links that the report came over.
    group:
      - { spare: 3 }
      - { id: DTI, name: has_traffic_display, doc: The cockpit is known to have a CDTI., bits: 1 }
      - { id: MDS, name: used_extended_squitter, bits: 1 }
      - { id: UAT, name: used_uat, bits: 1 }
      - { id: VDL, name: used_vdl4, bits: 1 }
      - { id: OTR, name: used_other, bits: 1 }
  - id: 220
    name: weather
    title: Met Information
    compound:
      - { id: WS, name: wind_speed, bits: 16, unit: kt, max: 300 }
      - { id: WD, name: wind_direction, bits: 16, unit: deg, min: 1, max: 360 }
      - { id: TMP, name: temperature, bits: 16, signed: true, lsb: 1/2^2, unit: degC, min: -100, max: 100 }
      - { id: TRB, name: turbulence, bits: 8, max: 15 }
  - { id: 230, name: roll_angle, type: roll_angle }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 040, 030, 130, 080, 140, 090,
  210, 230, 145, 150, 151, 152, 155,
  157, 160, 165, 170, 095, 032, 200,
  020, 220, 146, 148, 110, spare, spare,
  spare, spare, spare, spare, spare, RE, SP,
]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
  latitude: 130/LAT
  longitude: 130/LON
  height: [140, 145]
  address: 080
  call_sign: 170
  flight_level: 145
  geometric_height: 140
  ground_speed: 160/GS
  track_angle: 160/TA
  vertical_rate: [155, 157]
  on_ground: 040/GBS
