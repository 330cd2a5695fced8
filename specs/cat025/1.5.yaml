# yaml-language-server: $schema=../schema.json
category: 25
edition: 1.5
date: 2021-07-01
basis: decoders
sources: [asterix-specs, asterix-decoder]
title: Status of a ground system, its services and its components
types:
  - { name: health, bits: 3, values: { 0: running, 1: failed, 2: degraded, 3: undefined } }
items:
  - id: 000
    name: message_type
    title: Report Type
    group:
      - { id: RTYP, name: kind, bits: 7, values: { 1: system_status, 2: component_status, 3: service_statistics } }
      - { id: RG, name: event_driven, doc: Otherwise the report is periodic., bits: 1 }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: The service that the report is about., bits: 8 }
  - { id: 020, name: service_name, title: Service Designator, doc: A label such as 1090ADSB or WAM., bits: 48, text: icao }
  - { id: 070, name: time_of_day, type: time_of_day }
  - id: 100
    name: system_status
    title: System and Service Status
    extended:
      - - { id: NOGO, name: operational_use_inhibited, bits: 1 }
        - { id: OPS, name: mode, bits: 2, values: { 0: operational, 1: standby, 2: maintenance } }
        - id: SSTAT
          name: overall_state
          doc: The worse of the states of the system and of the service.
          bits: 4
          values: { 0: running, 1: failed, 2: degraded, 3: undefined }
      - - { spare: 1 }
        - { id: SYSTAT, name: system_state, type: health }
        - { id: SESTAT, name: service_state, type: health }
  - id: 105
    name: faults
    title: System and Service Error Codes
    doc: Why the system or service is not simply running.
    repeat: count
    entry: fault
    bits: 8
    manufacturer_codes: [32..255]
    values:
      1: undefined
      2: time_source_invalid
      3: time_source_coasting
      4: track_numbers_restarted
      5: processor_overloaded
      6: transmission_overloaded
      7: stopped_by_operator
      8: { name: self_test_failed, doc: The continuous built-in test. }
      9: test_target_failed
  - id: 120
    name: components
    title: Component Status
    repeat: count
    entry: component
    group:
      - { id: CID, name: id, bits: 16 }
      - id: ERRC
        name: fault
        bits: 6
        manufacturer_codes: [16..63]
        values: { 0: no_fault, 1: undefined }
      - { id: CS, name: state, bits: 2, values: { 0: running, 1: failed, 2: maintenance } }
  - id: 140
    name: service_statistics
    doc: Counts of messages.
    repeat: count
    entry: counter
    group:
      - id: TYPE
        name: kind
        doc: Which messages were counted.
        bits: 8
        manufacturer_codes: [20..255]
        values: { 0: unknown_received, 1: too_old_received, 2: failed_conversions, 3: total_received, 4: total_transmitted }
      - { id: REF, name: since, bits: 1, values: { 0: midnight, 1: previous_report } }
      - { spare: 7 }
      - { id: COUNT, name: count, bits: 32 }
  - { id: 200, name: message_id, title: Message Identification, doc: Copies of a message on redundant links have the same one., bits: 24 }
  - id: 600
    name: reference_point
    title: Position of the System Reference Point
    doc: The origin of the system's coordinates, in WGS-84.
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^32, unit: deg, min: -90, below: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 360/2^32, unit: deg }
  - id: 610
    name: reference_height
    title: Height of the System Reference Point
    doc: The height of the reference point above mean sea level.
    bits: 16
    signed: true
    lsb: 1/2^2
    unit: m
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 200, 015, 020, 070, 100, 105, 120, 140, SP, 600, 610]
rules:
  - { require: [000, 010, 070] }
  - { when: { field: 000/RTYP, in: [1] }, require: [015], forbid: [140], reason: in a system status report }
  - { when: { field: 000/RTYP, in: [2] }, require: [120], forbid: [015, 020, 100, 105, 140], reason: in a component status report }
  - { when: { field: 000/RTYP, in: [3] }, require: [015, 140], forbid: [100, 105, 120, 600, 610], reason: in a statistics report }
  - { when: { present: 610 }, require: [600], reason: with a reference height }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 070
  origin_latitude: 600/LAT
  origin_longitude: 600/LON
  origin_height: 610
status:
  - part: Service
    id: 015
    good: { field: 100/SSTAT, in: [0] }
    standby: { field: 100/OPS, in: [1] }
    warning: [{ field: 100/SSTAT, in: [2] }, { field: 100/OPS, in: [2], says: in maintenance }, { field: 105, not_in: [0, 4] }]
    # A system on standby is not released for use, and nothing is wrong with it.
    fault: [{ field: 100/SSTAT, in: [1] }, { field: 100/NOGO, unless: { field: 100/OPS, in: [1, 2] } }]
  - part: Component
    each: 120
    id: 120/CID
    good: { field: 120/CS, in: [0] }
    warning: [{ field: 120/CS, in: [2], says: in maintenance }, { field: 120/ERRC, not_in: [0] }]
    fault: { field: 120/CS, in: [1] }
