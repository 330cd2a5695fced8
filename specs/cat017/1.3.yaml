# yaml-language-server: $schema=../schema.json
category: 17
edition: 1.3
default: true
date: 2009-01-01
basis: asterix_specs
sources: [SDDL for I017/045]
title: Coordination between the Mode S radars of a cluster
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      0: network_information
      10: track_data
      20: track_data_request
      21: track_data_stop
      22: cancel_track_data_request
      23: track_data_stop_acknowledgement
      30: { name: changeover_segment, doc: A node joins or takes over; more segments follow. }
      31: changeover_last_segment
      32: changeover_segment_reply
      33: changeover_last_segment_reply
      110: change_cluster_state
      111: change_cluster_state_acknowledgement
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 012, name: destination, title: Data Destination Identifier, doc: The node that the message is for., type: data_source }
  - id: 045
    name: position_wgs84
    title: Calculated Position in WGS-84 Coordinates
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg }
  - id: 050
    name: flight_level
    title: Flight Level in Binary Representation
    doc: The pressure altitude, which may be predicted; see I017/240.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, doc: Also set when the radar tried to correct an error., bits: 1 }
      - id: ALT
        name: level
        caution: Read as unsigned, as asterix-specs and SDDL do, though CAT048 has a sign. A level from 2048 on may mean 4096 less.
        bits: 14
        lsb: 1/2^2
        unit: FL
  - { id: 070, name: mode_3a, title: Mode 3/A Code in Octal Representation, type: mode_3a_code }
  - { id: 140, name: time_of_day, type: time_of_day }
  - { id: 200, name: velocity_polar, title: Track Velocity in Polar Co-ordinates, type: radar_velocity_polar }
  - { id: 210, name: target_addresses, title: Mode S Address List, doc: The list can be empty., repeat: count, entry: target_address, type: aircraft_address }
  - { id: 220, name: target_address, title: Aircraft Address, type: aircraft_address }
  - { id: 221, name: duplicate_address_number, title: Duplicate Address Reference Number (DRN), doc: Tells apart aircraft that have the same address., bits: 16 }
  - id: 230
    name: transponder_capability
    doc: From the all-call reply by which the aircraft was acquired.
    group:
      - id: CA
        name: capability
        bits: 3
        values:
          0: surveillance_only
          4: comm_a_b_on_ground
          5: comm_a_b_airborne
          6: comm_a_b_airborne_or_on_ground
          7: { name: request_or_alert, doc: "The transponder has a message waiting, an alert or SPI." }
      - { id: SI, name: ii_codes_only, doc: The transponder does not support SI codes., bits: 1 }
      - { spare: 4 }
  - id: 240
    name: track_status
    group:
      - { id: CST, name: coasting, doc: The position is extrapolated., bits: 1 }
      - { id: FLT, name: flight_level_predicted, doc: Otherwise it is the last one measured., bits: 1 }
      - { spare: 6 }
  - { id: 350, name: cluster_nodes, title: Cluster Station/Node List, doc: The stations that the sender knows in the network., repeat: count, entry: cluster_node, type: data_source }
  - { id: 360, name: cluster_state, title: Cluster Controller Command State, doc: "The state that the controller orders, or that a station has taken.", bits: 8 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 012, 000, 350, 220, 221, 140,
  045, 070, 050, 200, 230, 240, 210,
  360, spare, spare, spare, spare, spare, SP,
]
rules:
  - { nonzero: [240] }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  latitude: 045/LAT
  longitude: 045/LON
  height: 050/ALT
  address: 220
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
  flight_level: { field: 050/ALT, unless: [050/V, 050/G] }
  ground_speed: 200/GSP
  track_angle: 200/HDG
  is_target: { field: 000, in: [10] }
