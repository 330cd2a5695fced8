# yaml-language-server: $schema=../schema.json
category: 18
edition: 1.7
date: 2015-11-08
basis: asterix_specs
title: Data link traffic between a Mode S radar and its ground users
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      0: associate_request
      1: associate_response
      2: release_request
      3: release_response
      4: abort_request
      5: keep_alive
      16: aircraft_report
      17: aircraft_command
      18: interrogator_code_change
      32: uplink_packet
      33: cancel_uplink_packet
      34: uplink_packet_acknowledgement
      35: downlink_packet
      38: { name: resume_data, doc: XON. }
      39: { name: pause_data, doc: XOFF. }
      48: uplink_broadcast
      49: cancel_uplink_broadcast
      50: uplink_broadcast_acknowledgement
      52: downlink_broadcast
      64: { name: extraction_request, doc: Asks the radar to read a register by ground-initiated Comm-B (GICB). }
      65: cancel_extraction
      66: extraction_acknowledgement
      67: extraction_response
  - id: 001
    name: outcome
    title: Result
    doc: What became of a request.
    group:
      - id: CAUSE
        name: status
        caution: "What code 6 means is not known: asterix-specs gives it the text of code 5."
        bits: 4
        values:
          0: accepted
          1: rejected
          2: cancelled
          3: finished
          4: delayed
          5: in_progress
          6: also_in_progress
      - id: DIAG
        name: diagnostic
        bits: 4
        values:
          0: none
          1: aircraft_left
          2: wrong_address
          3: cannot_process
          4: { name: capability_lacking, doc: The aircraft's data link capability is too low or has changed. }
          5: invalid_lv_field
          6: duplicate_request_number
          7: unknown_request_number
          8: timer_t3_expired
          9: delivery_timer_expired
          10: uplink_disabled
  - { id: 002, name: time_of_day, type: time_of_day }
  - id: 004
    name: interrogator_code
    title: II Code
    doc: The radar's II code.
    group:
      - { id: PREVIOUSII, name: previous, doc: Equal to the current code if there was none before., bits: 4 }
      - { id: CURRENTII, name: current, bits: 4 }
  - { id: 005, name: target_address, title: Mode S Address, type: aircraft_address }
  - { id: 006, name: target_addresses, title: Mode S Address List, repeat: count, entry: target_address, type: aircraft_address }
  - id: 007
    name: data_link_command
    title: Aircraft Data Link Command
    doc: Starts or stops the traffic with one aircraft.
    group:
      - { id: UM, name: change_uplink, doc: Otherwise `stop_uplink` is ignored., bits: 1 }
      - { id: DM, name: change_downlink, doc: Otherwise `stop_downlink` is ignored., bits: 1 }
      - { id: UC, name: stop_uplink, bits: 1 }
      - { id: DC, name: stop_downlink, bits: 1 }
      - { spare: 4 }
  - id: 008
    name: data_link_status
    title: Aircraft Data Link Status
    extended:
      - - { id: UDS, name: uplink_disabled_by_default, bits: 1 }
        - { id: DDS, name: downlink_disabled_by_default, bits: 1 }
        - { id: UCS, name: uplink_disabled, bits: 1 }
        - { id: DCS, name: downlink_disabled, bits: 1 }
        - { spare: 2 }
        - { id: EI, name: outside_coverage, bits: 1 }
      - - { id: IC, name: locked, doc: I018/007 cannot change this status., bits: 1 }
        - { spare: 6 }
  - id: 009
    name: report_request
    title: Aircraft Data Link Report Request
    doc: The items that the next aircraft report has to hold.
    extended:
      - - { id: SR, name: data_link_status, bits: 1 }
        - { id: AR, name: transponder_capability, bits: 1 }
        - { id: ER, name: capability_report, bits: 1 }
        - { id: FR, name: coverage_quality, bits: 1 }
        - { id: MR, name: coverage_quality_method, bits: 1 }
        - { id: PR, name: position_polar, bits: 1 }
        - { id: CR, name: position_cartesian, bits: 1 }
      - - { id: ID, name: encoded_call_sign, bits: 1 }
        - { id: MA, name: mode_3a, bits: 1 }
        - { id: SP, name: ground_speed, bits: 1 }
        - { id: HG, name: flight_level, bits: 1 }
        - { id: HD, name: heading, bits: 1 }
        - { spare: 2 }
  - id: 010
    name: transponder_capability
    title: Transponder Communications Capability
    group:
      - { spare: 5 }
      - { id: COM, name: communications, type: communications_capability }
  - { id: 011, name: capability_report, doc: What the aircraft says that its data link can do., type: register_content }
  - id: 012
    name: coverage_quality
    title: Aircraft Coverage Quality Factor
    doc: How well this radar reaches the aircraft.
    group:
      - { id: FS, name: on_ground, bits: 1 }
      - { id: CQF, name: factor, doc: "From 1, the worst, to 126. 0 means that the method is not supported, and 127 that it gave no value.", bits: 7 }
  - { id: 013, name: coverage_quality_method, title: Aircraft CQF Calculation Method, doc: The criteria that go into I018/012., bits: 8 }
  - { id: 014, name: position_polar, title: Aircraft Position in Polar Co-ordinates, type: radar_position_polar }
  - { id: 015, name: position_cartesian, title: Aircraft Position in Cartesian Co-ordinates, type: radar_position_cartesian }
  - { id: 016, name: packet_number, doc: Ties an uplink packet to its acknowledgement., bits: 32 }
  - { id: 017, name: packet_numbers, title: Packet Number List, repeat: count, entry: packet_number, bits: 32 }
  - id: 018
    name: packet_properties
    title: Mode S Packet Properties
    group:
      - { spare: 1 }
      - { id: PR, name: priority, doc: "For a switched virtual circuit, 0 is low and 1 is high.", bits: 5 }
      - { id: PT, name: kind, bits: 2, values: { 0: switched_virtual_circuit, 1: mode_s_specific_protocol, 2: route } }
  - { id: 019, name: packet, title: Mode S Packet, doc: A packet of the Mode S subnetwork., explicit: data }
  - { id: 020, name: broadcast_number, doc: Ties an uplink broadcast to its acknowledgement., bits: 32 }
  - id: 021
    name: broadcast_properties
    group:
      - { id: PRIORITY, name: priority, bits: 4 }
      - { id: POWER, name: power, bits: 4 }
      - { id: DURATION, name: duration, bits: 8, unit: s }
      - { id: COVERAGE, name: sectors, doc: One bit for each of 32 sectors around the radar., bits: 32, hex: true }
  - id: 022
    name: broadcast_prefix
    doc: The start of the broadcast interrogation, behind its 5 bits of uplink format.
    group:
      - { spare: 5 }
      - { id: PREFIX, name: prefix, bits: 27 }
  - { id: 023, name: broadcast, title: Uplink or Downlink Broadcast, doc: The 56 message bits of a Comm-A or Comm-B broadcast., type: register_content }
  - { id: 025, name: extraction_number, title: GICB Number, doc: Ties responses to the request to read a register., bits: 32 }
  - { id: 027, name: register_address, title: BDS Code, doc: The two BDS digits of the register to read., bits: 8, hex: true }
  - { id: 028, name: extraction_period, title: GICB Extraction Periodicity, doc: How often to read the register., bits: 16, unit: s }
  - { id: 029, name: register_content, title: GICB Extracted, type: register_content }
  - id: 030
    name: extraction_properties
    title: GICB Properties
    group:
      - { id: PRIORITY, name: priority, bits: 5 }
      - { spare: 3 }
      - { id: PC, name: strict_period, bits: 1 }
      - { id: AU, name: asynchronous_updates, doc: Also send the register when it is read for another reason., bits: 1 }
      - { id: NE, name: no_extraction, doc: Do not read the register for this request itself., bits: 1 }
      - { id: RD, name: reply_line, doc: Where the content goes., bits: 2, values: { 0: data_link, 1: surveillance, 2: both } }
      - { spare: 3 }
  - { id: 031, name: encoded_call_sign, title: Aircraft Identity, doc: "The eight 6-bit characters of register 2,0, as raw bits.", bits: 48 }
  - id: 032
    name: mode_3a
    title: Aircraft Mode A
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
      - { spare: 1 }
      - { id: MOD3A, name: code, type: squawk }
  - { id: 033, name: flight_level, title: Aircraft Height, type: reported_flight_level }
  - { id: 034, name: ground_speed, title: Aircraft Speed, bits: 16, lsb: 1/2^14, unit: NM/s }
  - { id: 035, name: heading, title: Aircraft Heading, doc: "The direction of travel, clockwise from true north.", bits: 16, lsb: 360/2^16, unit: deg }
  - { id: 036, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 037, name: destination, title: Data Destination Identifier, doc: The node that the message is for., type: data_source }
uap: [
  036, 037, 000, 001, 005, 016, 017,
  018, 019, 028, 030, 025, 027, 029,
  002, 006, 007, 008, 009, 010, 011,
  014, 015, 020, 021, 022, 023, 004,
  031, 032, 033, 034, 035, 012, 013,
]
rules:
  - { when: { field: 030/NE, in: [1] }, expect: { field: 030/AU, in: [1] }, severity: warning, reason: when the request reads no register itself }
marks:
  sac: 036/SAC
  sic: 036/SIC
  time_of_day: 002
  range: 014/RHO
  azimuth: 014/THETA
  x: 015/X
  y: 015/Y
  height: 033/FL
  address: 005
  squawk: { field: 032/MOD3A, unless: [032/V, 032/G] }
  flight_level: { field: 033/FL, unless: [033/V, 033/G] }
  ground_speed: 034
  track_angle: 035
  is_target: { field: 000, in: [16] }
