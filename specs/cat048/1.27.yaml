# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.27
date: 2020-06-18
basis: change_record
sources: [CAT048 1.31]
title: Plots and tracks of one radar
items:
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.1, type: data_source }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
    clause: 5.2.2
    doc: How the target was detected, and what kind of report this is.
    extended:
      - - { id: TYP, name: detection, type: radar_detection }
        - { id: SIM, name: simulated, bits: 1 }
        - { id: RDP, name: chain, type: processing_chain }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
      - - { id: TST, name: test_target, bits: 1 }
        - { id: ERR, name: extended_range, doc: "The target is 256 NM or more away, and its true range is in the expansion.", bits: 1 }
        - { id: XPP, name: x_pulse, bits: 1 }
        - { id: ME, name: military_emergency, bits: 1 }
        - { id: MI, name: military_identification, bits: 1 }
        - { id: FOEFRI, name: mode_4, type: iff_reply }
  - id: 030
    name: warnings
    title: Warning/Error Conditions and Target Classification
    clause: 5.2.3
    doc: Warnings and errors about this report, and what the radar takes the target for.
    repeat: fx
    entry: warning
    bits: 7
    manufacturer_codes: [64..127]
    values:
      1: multipath_reply
      2: sidelobe_reply
      3: split_plot
      4: { name: second_time_around, doc: "A reply to the previous interrogation, from further away than it seems." }
      5: { name: angel, doc: An echo from the atmosphere with no aircraft behind it. }
      6: road_vehicle
      7: fixed_psr_plot
      8: slow_psr_target
      9: low_quality_psr_plot
      10: phantom_ssr_plot
      11: mode_3a_mismatch
      12: { name: abnormal_altitude, doc: The altitude code does not suit the track. }
      13: in_clutter
      14: { name: zero_doppler, doc: The echo was strongest in the filter for things that stand still. }
      15: transponder_anomaly
      16: duplicate_or_illegal_address
      17: mode_s_error_corrected
      18: undecodable_altitude
      19: birds
      20: flock_of_birds
      21: reply_had_mode_1
      22: reply_had_mode_2
      23: possible_wind_turbine
      24: helicopter
      25: surveillance_retries_exhausted
      26: register_retries_exhausted
      27: { name: register_overlay_mismatch, doc: A reply does not match the register number in its parity. }
      28: { name: possible_register_swap, doc: A reply seemed to hold another register than was asked for. }
      29: { name: in_cone_of_silence, doc: The track was updated while it was right above the radar. }
      30: mode_s_track_reacquired
      31: duplicate_mode_5_origin_and_pin
  - id: 040
    name: position_polar
    title: Measured Position in Polar Co-ordinates
    clause: 5.2.4
    doc: As measured from the antenna. The range is not the true one if the descriptor has `extended_range` set.
    type: radar_position_polar
  - { id: 042, name: position_cartesian, title: Calculated Position in Cartesian Co-ordinates, clause: 5.2.5, type: radar_position_cartesian }
  - { id: 050, name: mode_2, title: Mode-2 Code in Octal Representation, clause: 5.2.6, type: mode_2_code }
  - { id: 055, name: mode_1, title: Mode-1 Code in Octal Representation, clause: 5.2.7, type: mode_1_code }
  - { id: 060, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator, clause: 5.2.8, type: code_confidence }
  - { id: 065, name: mode_1_confidence, title: Mode-1 Code Confidence Indicator, clause: 5.2.9, type: mode_1_confidence }
  - { id: 070, name: mode_3a, title: Mode-3/A Code in Octal Representation, clause: 5.2.10, type: mode_3a_code }
  - { id: 080, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator, clause: 5.2.11, type: code_confidence }
  - id: 090
    name: flight_level
    title: Flight Level in Binary Representation
    clause: 5.2.12
    doc: The pressure altitude in a reply.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      # The text names the sign only from 1.32 on, but radars have always sent levels below zero this way.
      - { id: FL, name: level, bits: 14, signed: true, lsb: 1/2^2, unit: FL }
  - { id: 100, name: mode_c, title: Mode-C Code and Code Confidence Indicator, clause: 5.2.13, type: mode_c_reply }
  - { id: 110, name: measured_height, title: Height Measured by a 3D Radar, clause: 5.2.14, type: radar_height }
  - { id: 120, name: doppler_speed, title: Radial Doppler Speed, clause: 5.2.15, type: radar_doppler_speed }
  - { id: 130, name: plot_characteristics, title: Radar Plot Characteristics, clause: 5.2.16, type: radar_plot_characteristics }
  - { id: 140, name: time_of_day, clause: 5.2.17, type: time_of_day }
  - id: 161
    name: track_number
    clause: 5.2.18
    group:
      - { spare: 4 }
      - { id: TRN, name: number, bits: 12 }
  - { id: 170, name: track_status, clause: 5.2.19, type: radar_track_status }
  - { id: 200, name: velocity_polar, title: Calculated Track Velocity in Polar Co-ordinates, clause: 5.2.20, type: radar_velocity_polar }
  - { id: 210, name: track_quality, clause: 5.2.21, type: radar_track_quality }
  - { id: 220, name: target_address, title: Aircraft Address, clause: 5.2.22, type: aircraft_address }
  - { id: 230, name: transponder_status, title: Communications/ACAS Capability and Flight Status, clause: 5.2.23, type: radar_transponder_status }
  - { id: 240, name: call_sign, title: Aircraft Identification, clause: 5.2.24, type: call_sign }
  - id: 250
    name: mode_s_registers
    title: BDS Register Data
    clause: 5.2.25
    doc: The address 0,0 marks a broadcast, which the radar did not ask for.
    repeat: count
    entry: mode_s_register
    type: mode_s_register
  - { id: 260, name: resolution_advisory, title: ACAS Resolution Advisory Report, clause: 5.2.26, doc: "The active ACAS advisory: the content of register 3,0.", type: register_content }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 140, 020, 040, 070, 090, 130,
  220, 240, 250, 161, 042, 200, 170,
  210, 030, 080, 100, 110, 120, 230,
  260, 055, 050, 065, 060, SP, RE,
]
rules:
  - { require: [010, 020] }
  - { require: [140], severity: warning, reason: unless all time sources have failed }
  - { when: { field: 020/TYP, not_in: [0] }, require: [040], reason: for a detected target }
  - { when: { field: 020/TYP, in: [4, 5, 6, 7] }, require: [220, 230], reason: for Mode S targets }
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
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  range: { field: 040/RHO, unless: 020/ERR }
  azimuth: 040/THETA
  x: 042/X
  y: 042/Y
  height: [090/FL, 110/3DH]
  track: 161/TRN
  address: 220
  call_sign: 240
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
  flight_level: { field: 090/FL, unless: [090/V, 090/G] }
  altitude: 110/3DH
  ground_speed: 200/GSP
  track_angle: 200/HDG
  on_ground: { field: 230/STAT, in: [1, 3], unless: { field: 230/STAT, not_in: [0, 1, 2, 3] } }
