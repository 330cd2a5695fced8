# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.9
date: 2015-03-25
basis: text
title: Target reports of a multilateration system
items:
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.1, type: data_source }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
    doc: Which signals located the target, and what kind of report this is.
    clause: 5.2.2
    extended:
      - - { id: SSR, name: used_ssr, doc: Replies on 1090 MHz that are not Mode S., bits: 1 }
        - { id: MS, name: used_mode_s, bits: 1 }
        - { id: HF, name: used_hf, bits: 1 }
        - { id: VDL4, name: used_vdl4, bits: 1 }
        - { id: UAT, name: used_uat, bits: 1 }
        - { id: DME, name: used_dme, doc: DME or TACAN., bits: 1 }
        - { id: OT, name: used_other, bits: 1 }
      - - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: CHN, name: chain, type: processing_chain }
        - { id: GBS, name: on_ground, doc: As the transponder says., bits: 1 }
        - { id: CRT, name: corrupted_replies, bits: 1 }
        - { id: SIM, name: simulated, bits: 1 }
        - { id: TST, name: test_target, bits: 1 }
  - id: 030
    name: warnings
    title: Warning/Error Conditions
    doc: Warnings and errors about this report.
    clause: 5.2.3
    repeat: fx
    entry: warning
    bits: 7
    values:
      1: { name: multipath_reply, doc: The reply came by way of a reflection. }
      3: { name: split_plot, doc: One target gave more than one plot. }
      10: { name: phantom_ssr_plot, doc: No aircraft is behind this plot; replies of others made it up. }
      11: { name: mode_3a_mismatch, doc: The Mode 3/A code is not the expected one. }
      12: { name: abnormal_altitude, doc: The altitude code does not suit the track. }
      15: { name: transponder_anomaly, doc: The transponder does not behave as it should. }
      16: { name: duplicate_or_illegal_address, doc: "Another target has the same Mode S address, or no aircraft may have it." }
      17: { name: mode_s_error_corrected, doc: Bit errors in a Mode S reply were repaired. }
      18: { name: undecodable_altitude, doc: "A Mode C or Mode S altitude came in, but is no valid code." }
  - id: 041
    name: position_wgs84
    title: Position in WGS-84 Coordinates
    clause: 5.2.4
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -180, below: 180 }
  - id: 042
    name: position_cartesian
    title: Position in Cartesian Coordinates
    doc: East and north of the reference point that I019/600 gives.
    clause: 5.2.5
    group:
      - { id: X, name: x, bits: 24, signed: true, lsb: 1/2, unit: m, min: -4194300, max: 4194300 }
      - { id: Y, name: y, bits: 24, signed: true, lsb: 1/2, unit: m, min: -4194300, max: 4194300 }
  - { id: 050, name: mode_2, title: Mode-2 Code in Octal Representation, clause: 5.2.6, type: mode_2_code }
  - { id: 055, name: mode_1, title: Mode-1 Code in Octal Representation, clause: 5.2.7, type: mode_1_code }
  - { id: 070, name: mode_3a, title: Mode-3/A Code in Octal Representation, clause: 5.2.8, type: mode_3a_code }
  - { id: 090, name: flight_level, title: Flight Level in Binary Representation, clause: 5.2.9, type: reported_flight_level }
  - id: 100
    name: mode_c
    title: Mode-C Code
    doc: The raw pulses of an altitude reply that could not be validated or decoded.
    clause: 5.2.10
    type: mode_c_reply
  - { id: 105, name: geometric_height, title: Geometric Height (WGS-84), doc: Above the WGS-84 ellipsoid., clause: 5.2.11, type: height }
  - id: 110
    name: measured_height
    title: Measured Height (Local Cartesian Coordinates)
    doc: Above the plane of the Cartesian coordinates; not from air pressure.
    clause: 5.2.12
    type: height
  - { id: 140, name: time_of_day, title: Time of Day, clause: 5.2.13, type: time_of_day }
  - id: 161
    name: track_number
    title: Track Number
    clause: 5.2.14
    group:
      - { spare: 4 }
      - { id: TRN, name: number, bits: 12 }
  - id: 170
    name: track_status
    title: Track Status
    clause: 5.2.15
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
        - { id: TRE, name: last_report, doc: The track ends here., bits: 1 }
        - { id: CST, name: coasting, doc: The position is extrapolated., bits: 1 }
        - id: CDM
          name: vertical_trend
          bits: 2
          values:
            0: { name: level, doc: It holds its altitude. }
            1: climbing
            2: descending
            3: { name: invalid, doc: The trend is not known. }
        - { id: MAH, name: horizontal_manoeuvre, bits: 1 }
        - { id: STH, name: smoothed, doc: The position is the tracker's and not as measured., bits: 1 }
      - - { id: GHO, name: ghost, doc: The track may come from a false target., bits: 1 }
        - { spare: 6 }
  - id: 202
    name: velocity_cartesian
    title: Calculated Track Velocity in Cartesian Coordinates
    clause: 5.2.16
    group:
      - { id: VX, name: x, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
      - { id: VY, name: y, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
  - id: 210
    name: acceleration
    title: Calculated Acceleration
    doc: The largest value also stands for anything beyond it.
    clause: 5.2.17
    group:
      - { id: AX, name: x, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
      - { id: AY, name: y, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
  - { id: 220, name: target_address, title: Target Address, clause: 5.2.18, type: aircraft_address }
  - id: 230
    name: transponder_status
    title: Communications/ACAS Capability and Flight Status
    doc: What the transponder and ACAS can do, and the flight status.
    clause: 5.2.19
    group:
      - { id: COM, name: communications, type: communications_capability }
      - id: STAT
        name: flight_status
        bits: 3
        values:
          0: { name: airborne, doc: "In the air, with no alert and no SPI." }
          1: { name: on_ground, doc: "On the ground, with no alert and no SPI." }
          2: { name: alert_airborne, doc: "In the air, with an alert: the Mode 3/A code has changed or is an emergency code." }
          3: { name: alert_on_ground, doc: "On the ground, with an alert." }
          4: { name: alert_and_spi, doc: "An alert, and the pilot pressed IDENT. It can be in the air or on the ground." }
          5: { name: spi, doc: "The pilot pressed IDENT, and there is no alert. It can be in the air or on the ground." }
          7: { name: not_extracted, doc: The system has not read the status yet. }
      - { spare: 2 }
      - { id: MSSC, name: specific_services, doc: It offers Mode S specific services., bits: 1 }
      - { id: ARC, name: altitude_resolution, type: altitude_resolution }
      - { id: AIC, name: reports_identification, bits: 1 }
      - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0.", bits: 1 }
      - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
  - id: 245
    name: target_identification
    title: Target Identification
    clause: 5.2.20
    group:
      - id: STI
        name: source
        bits: 2
        values:
          0: { name: not_downlinked, doc: The text does not come from the transponder. }
          1: { name: downlinked_registration, doc: "The transponder sent it, and it is the aircraft's registration." }
          2: { name: downlinked_call_sign, doc: "The transponder sent it, and it is the call sign of the flight." }
      - { spare: 6 }
      - { id: CHR, name: call_sign, type: call_sign }
  - { id: 250, name: mode_s_registers, title: Mode S MB Data, clause: 5.2.21, repeat: count, entry: mode_s_register, type: mode_s_register }
  - id: 260
    name: resolution_advisory
    title: ACAS Resolution Advisory Report
    doc: "The active ACAS advisory: the content of register 3,0."
    clause: 5.2.22
    type: register_content
  - { id: 300, name: vehicle_fleet, title: Vehicle Fleet Identification, clause: 5.2.23, type: vehicle_fleet }
  - { id: 310, name: vehicle_message, title: Pre-programmed Message, clause: 5.2.24, type: vehicle_message }
  - id: 400
    name: contributing_devices
    title: Contributing Devices
    doc: One bit for each receiver or transmitter. Device 1 is the lowest bit of the last octet.
    clause: 5.2.25
    repeat: count
    bits: 8
  - id: 500
    name: position_accuracy
    title: Position Accuracy
    clause: 5.2.26
    compound:
      - id: DOP
        name: dilution_of_precision
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2^2 }
          - { id: Y, name: y, bits: 16, lsb: 1/2^2 }
          - id: XY
            name: correlation
            caution: >-
              Read as unsigned, since the standard names no sign. SDDL and asterix-decoder read it as
              signed, so a value from 8192 on may mean 16384 less.
            bits: 16
            lsb: 1/2^2
      - id: SDP
        name: deviation_cartesian
        doc: Standard deviations.
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2^2, unit: m }
          - { id: Y, name: y, bits: 16, lsb: 1/2^2, unit: m }
          - { id: XY, name: correlation, bits: 16, signed: true, lsb: 1/2^2 }
      - { id: SDH, name: height_deviation, doc: Standard deviation of I020/105., bits: 16, lsb: 1/2, unit: m }
  - { id: RE, name: expansion, title: Reserved Expansion Field, explicit: expansion }
  - { id: SP, name: special_purpose, title: Special Purpose Field, explicit: special_purpose }
uap: [
  010, 020, 140, 041, 042, 161, 170,
  070, 202, 090, 100, 220, 245, 110,
  105, 210, 300, 310, 500, 400, 250,
  230, 260, 030, 055, 050, RE, SP,
]
rules:
  - { require: [010, 020] }
  - { require: [140], severity: warning, reason: unless all time sources have failed }
  - { require_any: [041, 042] }
  - { when: { field: 020/MS, in: [1] }, require: [230], reason: for Mode S targets }
  - { nonzero: [030] }
  # The standard has these two in a note, and those for SDP in an encoding rule.
  - { when: { field: 500/DOP/X, in: [0] }, expect: { field: 500/DOP/XY, in: [0] }, severity: warning, reason: when X or Y is 0 }
  - { when: { field: 500/DOP/Y, in: [0] }, expect: { field: 500/DOP/XY, in: [0] }, severity: warning, reason: when X or Y is 0 }
  - { when: { field: 500/SDP/X, in: [0] }, expect: { field: 500/SDP/XY, in: [0] }, reason: when X or Y is 0 }
  - { when: { field: 500/SDP/Y, in: [0] }, expect: { field: 500/SDP/XY, in: [0] }, reason: when X or Y is 0 }
  - when: { field: 250/BDS2, in: [0] }
    expect: { field: 250/BDS1, not_in: [2, 3] }
    severity: warning
    reason: "when BDS2 is 0, since I020/245 and I020/260 carry registers 2,0 and 3,0"
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  latitude: 041/LAT
  longitude: 041/LON
  x: 042/X
  y: 042/Y
  height: [105, 090/FL, 110]
  track: 161/TRN
  address: 220
  call_sign: 245/CHR
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
  flight_level: { field: 090/FL, unless: [090/V, 090/G] }
  geometric_height: 105
  local_height: 110
  velocity_x: 202/VX
  velocity_y: 202/VY
  on_ground:
    - 020/GBS
    - { field: 230/STAT, in: [1, 3], unless: { field: 230/STAT, not_in: [0, 1, 2, 3] } }
status:
  - { part: Receiver, contributors: 400 }
