# yaml-language-server: $schema=../schema.json
category: 10
edition: 1.1
default: true
date: 2007-03-01
basis: text
title: Target reports and status of an airport surface sensor
items:
  - id: 000
    name: message_type
    clause: 5.2.1
    bits: 8
    values: { 1: target_report, 2: start_of_update_cycle, 3: periodic_status, 4: event_status }
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.2, doc: A SAC of 0 means that the data stays within the airport., type: data_source }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
    clause: 5.2.3
    doc: Which sensor found the target, and what kind of report this is.
    extended:
      - - id: TYP
          name: sensor_kind
          bits: 3
          values:
            0: ssr_multilateration
            1: mode_s_multilateration
            2: ads_b
            3: psr
            4: magnetic_loop
            5: hf_multilateration
            6: undefined
            7: other
        - { id: DCR, name: differential_correction, bits: 1 }
        - { id: CHN, name: chain, type: processing_chain }
        - { id: GBS, name: on_ground, doc: As the transponder says., bits: 1 }
        - { id: CRT, name: corrupted_replies, bits: 1 }
      - - { id: SIM, name: simulated, bits: 1 }
        - { id: TST, name: test_target, bits: 1 }
        - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
        - { id: LOP, name: magnetic_loop, bits: 2, values: { 0: undetermined, 1: start, 2: finish } }
        - id: TOT
          name: target_kind
          bits: 2
          values: { 0: undetermined, 1: aircraft, 2: ground_vehicle, 3: helicopter }
      - - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { spare: 6 }
  - id: 040
    name: position_polar
    title: Measured Position in Polar Co-ordinates
    clause: 5.2.4
    doc: As measured from the sensor.
    group:
      - { id: RHO, name: range, bits: 16, unit: m }
      - { id: TH, name: azimuth, type: azimuth }
  - id: 041
    name: position_wgs84
    title: Position in WGS-84 Co-ordinates
    clause: 5.2.5
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
  - id: 042
    name: position_cartesian
    title: Position in Cartesian Co-ordinates
    clause: 5.2.6
    group:
      - { id: X, name: x, bits: 16, signed: true, unit: m }
      - { id: Y, name: y, bits: 16, signed: true, unit: m }
  - { id: 060, name: mode_3a, title: Mode-3/A Code in Octal Representation, clause: 5.2.7, type: mode_3a_code }
  - { id: 090, name: flight_level, title: Flight Level in Binary Representation, clause: 5.2.8, type: reported_flight_level }
  - { id: 091, name: measured_height, clause: 5.2.9, doc: Above the plane of the Cartesian coordinates; not from air pressure., type: height }
  - { id: 131, name: amplitude, title: Amplitude of Primary Plot, clause: 5.2.10, doc: "Of the primary echo, on the radar's own scale, where 0 is the weakest that it detects.", bits: 8 }
  - { id: 140, name: time_of_day, clause: 5.2.11, type: time_of_day }
  - id: 161
    name: track_number
    clause: 5.2.12
    group:
      - { spare: 4 }
      - { id: TRK, name: number, bits: 12 }
  - id: 170
    name: track_status
    clause: 5.2.13
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
        - { id: TRE, name: last_report, doc: The track ends here., bits: 1 }
        - id: CST
          name: coasting
          doc: Whether the position is extrapolated, and why.
          bits: 2
          values:
            0: not_coasting
            1: { name: not_scanned, doc: The sensor did not cover this sector in this period. }
            2: masked_area
            3: missed_detection
        - { id: MAH, name: horizontal_manoeuvre, bits: 1 }
        - { id: TCC, name: slant_range_corrected, doc: Positions are projected on the plane tangent at the sensor., bits: 1 }
        - { id: STH, name: smoothed, doc: The position is the tracker's and not as measured., bits: 1 }
      - - { id: TOM, name: movement, bits: 2, values: { 0: unknown, 1: taking_off, 2: landing, 3: other } }
        - id: DOU
          name: doubt
          bits: 3
          values:
            0: no_doubt
            1: correlation
            2: correlation_in_clutter
            3: accuracy_lost
            4: accuracy_lost_in_clutter
            5: unstable_track
            6: previously_coasted
        - id: MRS
          name: merge_or_split
          bits: 2
          values: { 0: undetermined, 1: merged_with_plot, 2: merged_without_plot, 3: split }
      - - { id: GHO, name: ghost, doc: The track may come from a false target., bits: 1 }
        - { spare: 6 }
  - id: 200
    name: velocity_polar
    title: Calculated Track Velocity in Polar Co-ordinates
    clause: 5.2.14
    group:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 1/2^14, unit: NM/s, max: 2 }
      - { id: TRA, name: track_angle, bits: 16, lsb: 360/2^16, unit: deg }
  - id: 202
    name: velocity_cartesian
    title: Calculated Track Velocity in Cartesian Co-ordinates
    clause: 5.2.15
    group:
      - { id: VX, name: x, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
      - { id: VY, name: y, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
  - id: 210
    name: acceleration
    title: Calculated Acceleration
    clause: 5.2.16
    group:
      - { id: AX, name: x, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
      - { id: AY, name: y, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
  - { id: 220, name: target_address, clause: 5.2.17, type: aircraft_address }
  - id: 245
    name: target_identification
    clause: 5.2.19
    group:
      - id: STI
        name: source
        bits: 2
        values: { 0: downlinked, 1: call_sign_not_downlinked, 2: registration_not_downlinked }
      - { spare: 6 }
      - { id: CHR, name: call_sign, type: call_sign }
  - { id: 250, name: mode_s_registers, title: Mode S MB Data, repeat: count, entry: mode_s_register, type: mode_s_register }
  - { id: 270, name: target_size, title: Target Size & Orientation, clause: 5.2.20, type: target_size }
  - id: 280
    name: presences
    title: Presence
    clause: 5.2.21
    doc: The single echoes that make up the plot, each relative to its centre.
    repeat: count
    entry: presence
    group:
      - { id: DRHO, name: range_offset, bits: 8, signed: true, unit: m, min: -127, max: 127 }
      - { id: DTHETA, name: azimuth_offset, bits: 8, signed: true, lsb: 3/20, unit: deg, min: -19.05, max: 19.05 }
  - { id: 300, name: vehicle_fleet, title: Vehicle Fleet Identification, clause: 5.2.22, type: vehicle_fleet }
  - { id: 310, name: vehicle_message, title: Pre-programmed Message, clause: 5.2.23, type: vehicle_message }
  - id: 500
    name: position_accuracy
    title: Standard Deviation of Position
    clause: 5.2.24
    doc: "Standard deviations, and their covariance."
    group:
      - { id: DEVX, name: x, bits: 8, lsb: 1/2^2, unit: m }
      - { id: DEVY, name: y, bits: 8, lsb: 1/2^2, unit: m }
      - { id: COVXY, name: covariance, bits: 16, signed: true, lsb: 1/2^2, unit: m2 }
  - id: 550
    name: system_status
    clause: 5.2.25
    group:
      - { id: NOGO, name: operational_state, bits: 2, values: { 0: operational, 1: degraded, 2: no_go } }
      - { id: OVL, name: overloaded, bits: 1 }
      - { id: TSV, name: time_source_invalid, bits: 1 }
      - { id: DIV, name: diversity_degraded, bits: 1 }
      - { id: TTF, name: test_target_failed, bits: 1 }
      - { spare: 2 }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 000, 020, 140, 041, 040, 042,
  200, 202, 161, 170, 060, 220, 245,
  250, 300, 090, 091, 270, 550, 310,
  500, 280, 131, 210, spare, SP, RE,
]
rules:
  - { require: [000, 010, 140], clause: &table "5.2.1, table 2" }
  - { when: { field: 000, in: [1] }, require: [020], forbid: [550], reason: in a target report, clause: *table }
  - { when: { field: 000, in: [3, 4] }, require: [550], reason: in a status message, clause: *table }
  - when: { field: 000, in: [2, 3, 4] }
    forbid: [020, 040, 041, 042, 060, 090, 091, 131, 161, 170, 200, 202, 210, 220, 245, 250, 270, 280, 300, 310, 500]
    reason: outside a target report
    clause: *table
  - { expect: { field: 010/SAC, in: [0] }, severity: warning, reason: since the data stays within the airport }
  - when: { field: 250/BDS2, in: [0] }
    expect: { field: 250/BDS1, not_in: [2] }
    severity: warning
    reason: when BDS2 is 0, since register 2,0 goes in I010/245
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  latitude: 041/LAT
  longitude: 041/LON
  x: 042/X
  y: 042/Y
  range: 040/RHO
  azimuth: 040/TH
  height: [090/FL, 091]
  track: 161/TRK
  address: 220
  call_sign: 245/CHR
  squawk: { field: 060/MODE3A, unless: [060/V, 060/G] }
  flight_level: { field: 090/FL, unless: [090/V, 090/G] }
  local_height: 091
  ground_speed: 200/GSP
  track_angle: 200/TRA
  velocity_x: 202/VX
  velocity_y: 202/VY
  # A sensor that cannot hear the transponder's ground bit sends it clear.
  on_ground:
    - { field: 020/GBS, unless: { field: 020/GBS, in: [0] } }
    - { field: 020/GBS, unless: { field: 020/TYP, in: [0, 3, 4, 5] } }
status:
  - part: System
    good: { field: 550/NOGO, in: [0] }
    warning: [{ field: 550/NOGO, in: [1] }, { field: 550/NOGO, in: [3], says: in an undefined state }, 550/OVL, 550/TSV, 550/DIV, 550/TTF]
    fault: { field: 550/NOGO, in: [2], says: no-go }
