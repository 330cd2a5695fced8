# yaml-language-server: $schema=../schema.json
category: 23
edition: 1.2
date: 2009-03-01
basis: decoders
sources: [asterix-specs, asterix-decoder, jASTERIX]
title: Status of a ground station and its services
types:
  - { name: status_period, doc: How often this status is sent., bits: 7, unit: s, min: 1 }
items:
  - { id: 000, name: message_type, title: Report Type, bits: 8, values: { 1: station_status, 2: service_status, 3: service_statistics } }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - id: 015
    name: service
    title: Service Type and Identification
    doc: The service that the report is about.
    group:
      - { id: SID, name: id, doc: As in I021/015., bits: 4 }
      - id: STYP
        name: kind
        bits: 4
        values:
          1: ads_b_vdl4
          2: ads_b_extended_squitter
          3: ads_b_uat
          4: tis_b_vdl4
          5: tis_b_extended_squitter
          6: tis_b_uat
          7: fis_b_vdl4
          8: gras_vdl4
          9: multilateration
  - { id: 070, name: time_of_day, type: time_of_day }
  - id: 100
    name: system_status
    title: Ground Station Status
    doc: The state of the ground station.
    extended:
      - - { id: NOGO, name: operational_use_inhibited, bits: 1 }
        - { id: ODP, name: processor_overloaded, bits: 1 }
        - { id: OXT, name: transmission_overloaded, bits: 1 }
        - { id: MSC, name: monitoring_connected, doc: Otherwise it is disconnected or its state is unknown., bits: 1 }
        - { id: TSV, name: time_source_invalid, bits: 1 }
        - { id: SPO, name: spoofing_suspected, bits: 1 }
        - { id: RN, name: track_numbers_restarted, doc: Those of I021/161., bits: 1 }
      - - { id: GSSP, name: status_period, type: status_period }
  - id: 101
    name: service_configuration
    extended:
      - - { id: RP, name: report_period, doc: How often a target is reported in CAT021., bits: 8, lsb: 1/2, unit: s }
        - { id: SC, name: service_class, bits: 3, values: { 0: unknown, 1: non_radar_airspace } }
        - { spare: 4 }
      - - { id: SSRP, name: status_period, type: status_period }
  - id: 110
    name: service_status
    extended:
      - - { spare: 4 }
        - id: STAT
          name: state
          bits: 3
          values: { 0: unknown, 1: failed, 2: disabled, 3: degraded, 4: normal, 5: initialising }
  - id: 120
    name: service_statistics
    doc: Counts of messages.
    repeat: count
    entry: counter
    group:
      - id: TYPE
        name: kind
        doc: Which messages were counted. Codes from 20 are kinds of received message.
        bits: 8
        values:
          0: unknown_received
          1: too_old_received
          2: failed_conversions
          3: total_received
          4: total_transmitted
          20: tis_b_management
          21: basic
          22: high_dynamic
          23: full_position
          24: basic_ground
          25: trajectory_change_point
          26: utc_time
          27: data
          28: high_resolution
          29: airborne_aircraft_target
          30: ground_aircraft_target
          31: ground_vehicle_target
          32: two_slot_trajectory_change_point
      - { id: REF, name: since, bits: 1, values: { 0: midnight, 1: previous_report } }
      - { spare: 7 }
      - { id: CV, name: count, bits: 32 }
  - { id: 200, name: operational_range, doc: How far the station covers now. 255 also stands for anything farther., bits: 8, unit: NM }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 015, 070, 100, 101, 200, 110, 120, spare, spare, spare, RE, SP]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 070
status:
  - part: Ground station
    good: { field: 100/NOGO, in: [0], says: operational }
    warning: [100/ODP, 100/OXT, 100/TSV, 100/SPO]
    fault: 100/NOGO
  - part: Service
    id: 015/SID
    good: { field: 110/STAT, in: [4] }
    standby: { field: 110/STAT, in: [2] }
    warning: { field: 110/STAT, in: [3, 5] }
    fault: { field: 110/STAT, in: [1] }
