# yaml-language-server: $schema=../schema.json
category: 16
edition: 1.0
default: true
date: 2019-07-15
basis: asterix_specs
title: Configuration of a non-cooperative sensor, such as a passive radar
types:
  - { name: site_latitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
  - { name: site_longitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
  - { name: site_height, bits: 16, signed: true, lsb: 1/2^2, unit: m, above: -8192, below: 8192 }
items:
  - { id: 000, name: message_type, bits: 8, values: { 1: system_configuration, 2: transmitter_receiver_configuration } }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: The service that the report is about., bits: 8 }
  - { id: 140, name: time_of_day, type: time_of_day }
  - { id: 200, name: report_period, title: System Configuration Reporting Period, doc: How often the configuration is sent while it does not change., bits: 8, unit: s, above: 1 }
  - id: 300
    name: pairs
    title: Pair Identification
    doc: The transmitter and receiver behind each pair id of I015/400.
    repeat: count
    entry: pair
    group:
      - { id: PID, name: id, bits: 16 }
      - { id: TID, name: transmitter_id, bits: 16 }
      - { id: RID, name: receiver_id, bits: 16 }
  - id: 400
    name: reference_point
    title: Position of the System Reference Point
    doc: The origin of the system's coordinates, in WGS-84.
    group:
      - { id: LAT, name: latitude, type: site_latitude }
      - { id: LON, name: longitude, type: site_longitude }
  - { id: 405, name: reference_height, title: Height of System Reference Point, doc: The height of the reference point above mean sea level., type: site_height }
  - id: 410
    name: transmitters
    title: Transmitter Properties
    doc: Each channel of a transmitter can have an entry of its own.
    repeat: count
    entry: transmitter
    group:
      - { id: TID, name: id, bits: 16 }
      - { id: LAT, name: latitude, type: site_latitude }
      - { id: LON, name: longitude, type: site_longitude }
      - { id: ALT, name: height, doc: Above the WGS-84 ellipsoid., type: site_height }
      - id: TTO
        name: time_offset
        doc: Against the reference transmitter of its single-frequency network.
        bits: 32
        signed: true
        lsb: 2
        unit: ns
      - { spare: 4 }
      - { id: ATO, name: time_offset_deviation, doc: A standard deviation., bits: 20, unit: ns }
      - { id: PCI, name: parallel_index, doc: In a single-frequency network this names the reference transmitter., bits: 16 }
  - id: 420
    name: receivers
    title: Receiver Properties
    repeat: count
    entry: receiver
    group:
      - { id: RID, name: id, bits: 16 }
      - { id: LAT, name: latitude, type: site_latitude }
      - { id: LON, name: longitude, type: site_longitude }
      - { id: ALT, name: height, doc: Above the WGS-84 ellipsoid., type: site_height }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 015, 000, 140, 200, 300, 400, 405, 410, 420, SP]
rules:
  - { when: { present: 400 }, require: [405], reason: with a reference point }
  - { when: { present: 405 }, require: [400], reason: with a reference height }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  origin_latitude: 400/LAT
  origin_longitude: 400/LON
  origin_height: 405
