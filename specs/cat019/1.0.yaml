# yaml-language-server: $schema=../schema.json
category: 19
edition: 1.0
basis: text
title: Status of a multilateration system
types:
  - name: transponder_health
    bits: 2
    values:
      0: { name: unspecified, doc: The standard gives 0 no meaning. It fills the place of a transponder that is not there. }
      1: warning
      2: faulted
      3: good
  - { name: processor_role, bits: 1, values: { 0: standby, 1: executive } }
items:
  - id: 000
    name: message_type
    title: Message Type
    clause: 5.2.1
    bits: 8
    values: { 1: start_of_update_cycle, 2: periodic_status, 3: event_status }
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.2, type: data_source }
  - { id: 140, name: time_of_day, title: Time of Day, clause: 5.2.3, type: time_of_day }
  - id: 550
    name: system_status
    title: System Status
    clause: 5.2.4
    group:
      - id: NOGO
        name: operational_state
        bits: 2
        values: { 0: operational, 1: degraded, 2: no_go, 3: undefined }
      - { id: OVL, name: overloaded, bits: 1 }
      - { id: TSV, name: time_source_invalid, bits: 1 }
      - { id: TTF, name: test_target_failed, bits: 1 }
      - { spare: 3 }
  - id: 551
    name: tracking_processors
    title: Tracking Processor Detailed Status
    doc: A processor that is on standby and not good does not exist in the system.
    clause: 5.2.5
    group:
      - { id: TP1A, name: first_role, type: processor_role }
      - { id: TP1B, name: first_good, bits: 1 }
      - { id: TP2A, name: second_role, type: processor_role }
      - { id: TP2B, name: second_good, bits: 1 }
      - { id: TP3A, name: third_role, type: processor_role }
      - { id: TP3B, name: third_good, bits: 1 }
      - { id: TP4A, name: fourth_role, type: processor_role }
      - { id: TP4B, name: fourth_good, bits: 1 }
  - id: 552
    name: remote_sensors
    title: Remote Sensor Detailed Status
    doc: The equipment and state of the receiving and transmitting stations.
    clause: 5.2.6
    repeat: count
    entry: remote_sensor
    group:
      - { id: RSI, name: id, bits: 8 }
      - { spare: 1 }
      - { id: RS1090, name: receives_1090, bits: 1 }
      - { id: TX1030, name: transmits_1030, bits: 1 }
      - { id: TX1090, name: transmits_1090, bits: 1 }
      - { id: RSS, name: good, doc: Otherwise it is faulted., bits: 1 }
      - { id: RSO, name: online, bits: 1 }
      - { spare: 2 }
  - id: 553
    name: reference_transponders
    title: Reference Transponder Detailed Status
    doc: Two transponders in each entry, for as many as the system has.
    clause: 5.2.7
    repeat: fx
    entry: transponder_pair
    group:
      - { id: REFTR1, name: first, type: transponder_health }
      - { spare: 2 }
      - { id: REFTR2, name: second, type: transponder_health }
      - { spare: 1 }
  - id: 600
    name: reference_point
    title: Position of the MLT System Reference Point
    doc: The origin of the system's Cartesian coordinates, in WGS-84.
    clause: 5.2.8
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -180, below: 180 }
  - id: 610
    name: reference_height
    title: Height of the MLT System Reference Point
    doc: The height of the reference point above mean sea level.
    clause: 5.2.9
    bits: 16
    signed: true
    lsb: 1/2^2
    unit: m
  - id: 620
    name: geoid_undulation
    title: WGS-84 Undulation
    doc: How far mean sea level lies above the WGS-84 ellipsoid at the reference point.
    clause: 5.2.10
    bits: 8
    signed: true
    unit: m
    min: -127
    max: 127
  - { id: RE, name: expansion, title: Reserved Expansion Field, explicit: expansion }
  - { id: SP, name: special_purpose, title: Special Purpose Field, explicit: special_purpose }
uap: [010, 000, 140, 550, 551, 552, 553, 600, 610, 620, spare, spare, RE, SP]
rules:
  - { require: [000, 010, 140], clause: "5.2.1, table 2" }
  - { when: { field: 000, in: [2, 3] }, require: [550], reason: in status messages, clause: "5.2.1, table 2" }
  - { when: { field: 000, in: [3] }, forbid: [600, 610, 620], reason: in a status message that an event triggered, clause: "5.2.1, table 2" }
  - { nonzero: [551, 552, 553] }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  origin_latitude: 600/LAT
  origin_longitude: 600/LON
  origin_height: 610
status:
  - part: System
    good: { field: 550/NOGO, in: [0] }
    warning: [{ field: 550/NOGO, in: [1] }, { field: 550/NOGO, in: [3], says: in an undefined state }, 550/OVL, 550/TSV, 550/TTF]
    fault: { field: 550/NOGO, in: [2], says: no-go }
  - part: Processor 1
    good: { field: 551/TP1A, in: [1] }
    standby: { field: 551/TP1A, in: [0] }
    fault: { field: 551/TP1B, in: [0], says: faulted }
    absent: { field: 551/TP1B, in: [0], unless: { field: 551/TP1A, in: [1] } }
  - part: Processor 2
    good: { field: 551/TP2A, in: [1] }
    standby: { field: 551/TP2A, in: [0] }
    fault: { field: 551/TP2B, in: [0], says: faulted }
    absent: { field: 551/TP2B, in: [0], unless: { field: 551/TP2A, in: [1] } }
  - part: Processor 3
    good: { field: 551/TP3A, in: [1] }
    standby: { field: 551/TP3A, in: [0] }
    fault: { field: 551/TP3B, in: [0], says: faulted }
    absent: { field: 551/TP3B, in: [0], unless: { field: 551/TP3A, in: [1] } }
  - part: Processor 4
    good: { field: 551/TP4A, in: [1] }
    standby: { field: 551/TP4A, in: [0] }
    fault: { field: 551/TP4B, in: [0], says: faulted }
    absent: { field: 551/TP4B, in: [0], unless: { field: 551/TP4A, in: [1] } }
  - &station
    part: Receiver
    each: 552
    id: 552/RSI
    unless: [{ field: 552/TX1030, unless: 552/RS1090 }, { field: 552/TX1090, unless: 552/RS1090 }]
    warning: { field: 552/RSO, in: [0], unless: { field: 552/RSS, in: [0] }, says: offline }
    fault: { field: 552/RSS, in: [0], says: faulted }
  - <<: *station
    part: Transmitter
    unless: [552/RS1090, { field: 552/TX1030, in: [0], unless: 552/TX1090 }]
  - part: Ref. transponder
    each: 553
    good: { field: 553/REFTR1, in: [3] }
    warning: { field: 553/REFTR1, in: [1] }
    fault: { field: 553/REFTR1, in: [2] }
    absent: { field: 553/REFTR1, in: [0] }
  - part: Ref. transponder
    each: 553
    good: { field: 553/REFTR2, in: [3] }
    warning: { field: 553/REFTR2, in: [1] }
    fault: { field: 553/REFTR2, in: [2] }
    absent: { field: 553/REFTR2, in: [0] }
