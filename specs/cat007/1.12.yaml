# yaml-language-server: $schema=../schema.json
category: 7
edition: 1.12
default: true
date: 2024-07-01
basis: asterix_specs
title: Requests that a radar interrogate a target or an area, and its answers
items:
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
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
      - - { id: ADSB, name: ads_b, doc: Data on this target from an ADS-B receiver at the site., type: reported_availability }
        - { id: SCN, name: cluster_network, doc: Data on this target from other radars of the cluster., type: reported_availability }
        - { id: PAI, name: passive_acquisition, doc: Data that lets the radar find this target without all-calls., type: reported_availability }
        - { spare: 1 }
      - - { id: ACASVX, name: acas_extended_version, type: reported_acas_version }
        - { id: POXPR, name: phase_overlay_support, type: reported_support }
      - - { id: POACT, name: phase_overlay_use, type: reported_activity }
        - { id: DTFXPR, name: dataflash_support, type: reported_support }
        - { id: DTFACT, name: dataflash_use, type: reported_activity }
        - { spare: 1 }
      - - { id: IRMXPR, name: reply_monitoring_support, doc: Interrogation and reply monitoring (IRM)., type: reported_support }
        - { id: IRMACT, name: reply_monitoring_use, type: reported_activity }
        - { spare: 3 }
  - { id: 025, name: destination, title: Data Destination Identifier, doc: The system that the message is for., type: data_source }
  - id: 030
    name: warnings
    title: Warning/Error Conditions
    doc: Warnings and errors about a report and, from 64 on, about a request.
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
      32: wrong_downlink_format
      33: { name: improper_all_call_reply, doc: A Mode S transponder answered a call that was for Mode A/C transponders alone. }
      34: wrong_si_capability
      35: possible_interrogator_code_conflict
      36: { name: no_interrogator_code_conflict, doc: "A conflict could be detected here, and none was." }
      37: duplicate_mode_5_pin
      64: ambiguous_overlapping_windows
      65: ambiguous_same_address
      66: ambiguous_same_track_number
      67: rejected_cannot_process
      68: rejected_too_many_requests
      69: rejected_duplicate_request
  - id: 040
    name: position_polar
    title: Measured Position in Polar Co-ordinates
    doc: As measured from the antenna. The range is not the true one if the descriptor has `extended_range` set.
    type: radar_position_polar
  - { id: 042, name: position_cartesian, title: Calculated Position in Cartesian Co-ordinates, type: radar_position_cartesian }
  - { id: 050, name: mode_2, title: Mode-2 Code in Octal Representation, type: mode_2_code }
  - { id: 055, name: mode_1, title: Mode-1 Code in Octal Representation, type: mode_1_code }
  - { id: 060, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator, type: code_confidence }
  - { id: 065, name: mode_1_confidence, title: Mode-1 Code Confidence Indicator, type: mode_1_confidence }
  - { id: 070, name: mode_3a, title: Mode-3/A Code in Octal Representation, type: mode_3a_code }
  - { id: 080, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator, type: code_confidence }
  - id: 085
    name: mode_5
    title: "Mode 5, Extended Mode 1 and X-Pulse"
    compound:
      - { id: SUM, name: summary, type: mode_5_summary }
      - id: PMN
        name: identity
        group:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: The platform identification number., bits: 14 }
          - { spare: 3 }
          - { id: NAT, name: national_origin, bits: 5 }
          - { spare: 2 }
          - { id: MIS, name: mission, bits: 6 }
      - { id: POS, name: position_wgs84, type: mode_5_position }
      - { id: GA, name: geometric_height, type: mode_5_height }
      - { id: EM1, name: extended_mode_1, type: extended_mode_1_code }
      - { id: TOS, name: time_offset, doc: From I007/140 to the time of the position and height., bits: 8, signed: true, lsb: 1/2^7, unit: s }
      - id: XP
        name: x_pulses
        doc: Which replies had the X pulse.
        group:
          - { spare: 3 }
          - { id: X5, name: mode_5_data, bits: 1 }
          - { id: XC, name: mode_c, bits: 1 }
          - { id: X3, name: mode_3a, bits: 1 }
          - { id: X2, name: mode_2, bits: 1 }
          - { id: X1, name: mode_1, bits: 1 }
  - { id: 090, name: flight_level, title: Flight Level in Binary Representation, type: reported_flight_level }
  - { id: 100, name: mode_c, title: Mode-C Code and Code Confidence Indicator, type: mode_c_reply }
  - { id: 110, name: measured_height, title: Height Measured by a 3D Radar, type: radar_height }
  - { id: 120, name: doppler_speed, title: Radial Doppler Speed, type: radar_doppler_speed }
  - { id: 130, name: plot_characteristics, title: Radar Plot Characteristics, type: radar_plot_characteristics }
  - { id: 140, name: time_of_day, type: time_of_day }
  - id: 161
    name: track_number
    group:
      - { spare: 4 }
      - { id: TN, name: number, bits: 12 }
  - { id: 170, name: track_status, type: radar_track_status }
  - { id: 200, name: velocity_polar, title: Calculated Track Velocity in Polar Co-ordinates, type: radar_velocity_polar }
  - { id: 210, name: track_quality, type: radar_track_quality }
  - { id: 220, name: target_address, title: Aircraft Address, type: aircraft_address }
  - { id: 230, name: transponder_status, title: Communications/ACAS Capability and Flight Status, type: radar_transponder_status }
  - { id: 240, name: call_sign, title: Aircraft Identification, type: call_sign }
  - id: 250
    name: mode_s_registers
    title: Mode S MB Data
    doc: The address 0,0 marks a broadcast, which the radar did not ask for.
    repeat: count
    entry: mode_s_register
    type: mode_s_register
  - { id: 260, name: resolution_advisory, title: ACAS Resolution Advisory Report, doc: "The active ACAS advisory: the content of register 3,0.", type: register_content }
  - id: 400
    name: request
    title: Directed Interrogation Request Number
    group:
      - { id: PRI, name: high_priority, doc: The request goes before normal surveillance., bits: 1 }
      - { id: RN, name: number, doc: The client chooses it and the radar repeats it in each answer., bits: 15, min: 1 }
  - id: 410
    name: message_type
    title: Directed Interrogation Message Type
    doc: It picks the UAP.
    bits: 8
    values:
      0: acknowledge
      1: reject
      2: { name: interrogation_finished, doc: The interrogations have been sent. }
      3: { name: interrogation_completed, doc: No more target reports will follow. }
      4: target_report
      5: request_type_a
      6: request_type_b
      7: request_type_c
      8: register_request
  - id: 415
    name: interrogation_modes
    title: Required Interrogation Modes
    compound:
      - spare
      - spare
      - spare
      - spare
      - spare
      - id: RIM
        name: required
        doc: Each flag that is set asks for interrogations of that kind.
        group:
          - { spare: 7 }
          - { id: LO, name: lockout_override, bits: 1 }
          - id: MSPROB
            name: reply_probability
            doc: For Mode S all-calls and combined modes.
            bits: 3
            values: { 0: always, 1: half, 2: quarter, 3: eighth, 4: sixteenth }
          - { id: M5FORMAT, name: mode_5_format, bits: 5 }
          - { id: M4CS, name: mode_4_code, bits: 2, values: { 0: code_a, 1: code_b, 2: chosen_by_sensor } }
          - { id: M5S, name: mode_5_s, caution: "What this flag asks for is not known: asterix-specs gives it the title of SM5S.", bits: 1 }
          - { id: SM5S, name: mode_5_supermode_s, bits: 1 }
          - { id: SM54, name: mode_5_supermode_4, bits: 1 }
          - { id: SM5C, name: mode_5_supermode_c, bits: 1 }
          - { id: SM53, name: mode_5_supermode_3a, bits: 1 }
          - { id: SM52, name: mode_5_supermode_2, bits: 1 }
          - { id: SM51, name: mode_5_supermode_1, bits: 1 }
          - { spare: 1 }
          - { id: M5, name: mode_5, bits: 1 }
          - { id: RCMA, name: roll_call_mode_a, bits: 1 }
          - { id: RCMC, name: roll_call_mode_c, bits: 1 }
          - { id: CMC, name: combined_c, bits: 1 }
          - { id: CM3A, name: combined_3a, bits: 1 }
          - { id: MS, name: mode_s, bits: 1 }
          - { id: M4S, name: mode_4_supermode, bits: 1 }
          - { id: SMC, name: supermode_c, bits: 1 }
          - { id: SM3A, name: supermode_3a, bits: 1 }
          - { id: SM2, name: supermode_2, bits: 1 }
          - { id: SM1, name: supermode_1, bits: 1 }
          - { id: MCO, name: mode_c_only, bits: 1 }
          - { id: M3O, name: mode_3a_only, bits: 1 }
          - { id: MCS, name: mode_c_and_s, bits: 1 }
          - { id: M3S, name: mode_3a_and_s, bits: 1 }
          - { id: MD, name: mode_d, bits: 1 }
          - { id: MC, name: mode_c, bits: 1 }
          - { id: MB, name: mode_b, bits: 1 }
          - { id: M4, name: mode_4, bits: 1 }
          - { id: M3A, name: mode_3a, bits: 1 }
          - { id: M2, name: mode_2, bits: 1 }
          - { id: M1, name: mode_1, bits: 1 }
      - { id: MIPT, name: interlace_pattern, doc: An entry of the radar's table of mode interlace patterns., bits: 8 }
  - id: 420
    name: polar_window
    title: Directed Interrogation Window
    doc: The area to interrogate.
    group:
      - { id: RS, name: start_range, type: radar_range }
      - { id: RE, name: end_range, type: radar_range }
      - { id: TS, name: start_azimuth, type: azimuth }
      - { id: TE, name: end_azimuth, type: azimuth }
  - id: 440
    name: requested_registers
    title: Directed Interrogation BDS Register Request
    doc: The radar tries once to read each.
    repeat: count
    entry: register_address
    group:
      - { id: BDS1, name: bds1, doc: The first digit of the register's address., bits: 4 }
      - { id: BDS2, name: bds2, doc: The second digit of the register's address., bits: 4 }
  - id: 450
    name: interrogation_result
    title: Directed Interrogation Result
    doc: What the radar did for the request.
    compound:
      - id: TR
        name: execution
        group:
          - { spare: 4 }
          - { id: N, name: not_executed, bits: 1 }
          - { id: T, name: all_call_truncated, bits: 1 }
          - { id: A, name: activated, doc: At least once., bits: 1 }
          - { id: C, name: active_throughout, doc: For as long as the request was valid., bits: 1 }
      - { id: M4, name: mode_4_count, bits: 8 }
      - { id: M5, name: mode_5_count, bits: 8 }
      - id: MS
        name: mode_s_all_calls
        group:
          - { spare: 6 }
          - { id: LO, name: lockout, bits: 2, values: { 0: not_used, 1: used, 2: overridden } }
          - { id: NB, name: count, bits: 8 }
      - { id: MX, name: mark_x_count, doc: "Interrogations in Modes 1, 2, 3/A and C.", bits: 8 }
      - { id: SMS, name: mode_s_roll_call_count, bits: 8 }
  - { id: REF, name: expansion, title: Reserved Expansion Field, explicit: expansion }
  - { id: SPF, name: special_purpose, title: Special Purpose Field, explicit: special_purpose }
uap_selector: 410
uaps:
  - name: downlink
    doc: From the radar to its client.
    when: [0, 1, 2, 3, 4]
    items: [
      010, 025, 410, 140, 400, 020, 040,
      070, 090, 130, 220, 240, 250, 161,
      042, 200, 170, 210, 030, 080, 100,
      110, 120, 230, 260, 055, 050, 065,
      060, 450, 085, spare, spare, SPF, REF,
    ]
  - name: uplink
    doc: From a client to the radar.
    when: [5, 6, 7, 8]
    items: [
      010, 025, 410, 140, 400, 040, 220,
      161, 042, 200, 415, 420, 440, spare,
      spare, spare, spare, spare, spare, SPF, REF,
    ]
rules:
  - { when: { field: 020/ERR, in: [1] }, require: [REF], reason: for a target at extended range }
  - { when: { field: 020/TYP, in: [4, 5, 6, 7] }, require: [230], reason: for Mode S targets }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  range: { field: 040/RHO, unless: 020/ERR }
  azimuth: 040/THETA
  x: 042/X
  y: 042/Y
  height: [090/FL, 110/3DH]
  track: 161/TN
  address: 220
  call_sign: 240
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
  flight_level: { field: 090/FL, unless: [090/V, 090/G] }
  altitude: 110/3DH
  ground_speed: 200/GSP
  track_angle: 200/HDG
  on_ground: { field: 230/STAT, in: [1, 3], unless: { field: 230/STAT, not_in: [0, 1, 2, 3] } }
  is_target: { field: 410, in: [4] }
