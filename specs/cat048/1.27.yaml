# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.27
date: 2020-06-18
title: Plots and tracks of one radar
items:
  - { id: 010, name: data_source, type: data_source }
  - id: 020
    name: descriptor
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
    doc: Warnings and errors about this report, and what the radar takes the target for.
    repeat: fx
    entry: warning
    bits: 7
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
    doc: As measured from the antenna. The range is not the true one if the descriptor has `extended_range` set.
    type: radar_position_polar
  - { id: 042, name: position_cartesian, type: radar_position_cartesian }
  - { id: 050, name: mode_2, type: mode_2_code }
  - { id: 055, name: mode_1, type: mode_1_code }
  - { id: 060, name: mode_2_confidence, type: code_confidence }
  - { id: 065, name: mode_1_confidence, type: mode_1_confidence }
  - { id: 070, name: mode_3a, type: mode_3a_code }
  - { id: 080, name: mode_3a_confidence, type: code_confidence }
  - id: 090
    name: flight_level
    doc: The pressure altitude in a reply.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      # The text names the sign only from 1.32 on, but radars have always sent levels below zero this way.
      - { id: FL, name: level, bits: 14, signed: true, lsb: 1/2^2, unit: FL }
  - { id: 100, name: mode_c, type: mode_c_reply }
  - { id: 110, name: measured_height, type: radar_height }
  - { id: 120, name: doppler_speed, type: radar_doppler_speed }
  - { id: 130, name: plot_characteristics, type: radar_plot_characteristics }
  - { id: 140, name: time_of_day, type: time_of_day }
  - id: 161
    name: track_number
    group:
      - { spare: 4 }
      - { id: TRN, name: number, bits: 12 }
  - { id: 170, name: track_status, type: radar_track_status }
  - { id: 200, name: velocity_polar, type: radar_velocity_polar }
  - { id: 210, name: track_quality, type: radar_track_quality }
  - { id: 220, name: target_address, type: aircraft_address }
  - { id: 230, name: transponder_status, type: radar_transponder_status }
  - { id: 240, name: call_sign, type: call_sign }
  - id: 250
    name: mode_s_registers
    doc: The address 0,0 marks a broadcast, which the radar did not ask for.
    repeat: count
    entry: mode_s_register
    type: mode_s_register
  - { id: 260, name: resolution_advisory, doc: "The active ACAS advisory: the content of register 3,0.", type: register_content }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 140, 020, 040, 070, 090, 130,
  220, 240, 250, 161, 042, 200, 170,
  210, 030, 080, 100, 110, 120, 230,
  260, 055, 050, 065, 060, SP, RE,
]
rules:
  - { when: { field: 020/ERR, in: [1] }, require: [RE] }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  range: 040/RHO
  azimuth: 040/THETA
  x: 042/X
  y: 042/Y
  height: [090/FL, 110/3DH]
  track: 161/TRN
  address: 220
  call_sign: 240
  squawk: 070/MODE3A
