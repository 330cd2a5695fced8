# yaml-language-server: $schema=../schema.json
category: 65
edition: 1.4
date: 2014-08-07
basis: asterix_specs
title: Status of a tracker and its services
items:
  - { id: 000, name: message_type, bits: 8, values: { 1: system_status, 2: end_of_batch, 3: service_status } }
  - { id: 010, name: data_source, title: Data Source Identifier, doc: The tracker that sends the report., type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the tracker's services this belongs to., bits: 8 }
  - { id: 020, name: batch_number, doc: "The batch of tracks that is now complete, counted from 0 in each cycle.", bits: 8 }
  - { id: 030, name: time_of_day, title: Time of Message, type: time_of_day }
  - id: 040
    name: system_status
    title: SDPS Configuration and Status
    group:
      - id: NOGO
        name: operational_state
        bits: 2
        values: { 0: operational, 1: degraded, 2: not_connected, 3: unknown }
      - { id: OVL, name: overloaded, bits: 1 }
      - { id: TSV, name: time_source_invalid, bits: 1 }
      - { id: PSS, name: selected_processor, bits: 2, values: { 0: not_applicable, 1: first, 2: second, 3: third } }
      - { id: STTN, name: renumbering_toggle, doc: It flips whenever track numbers start afresh; its value alone says nothing., bits: 1 }
      - { spare: 1 }
  - id: 050
    name: service_event
    title: Service Status Report
    doc: What has happened to the service.
    bits: 8
    values:
      1: degraded
      2: degradation_ended
      3: main_radar_out_of_service
      4: interrupted_by_operator
      5: interrupted_by_contingency
      6: ready_after_contingency
      7: ended_by_operator
      8: user_main_radar_failed
      9: restarted_by_operator
      10: main_radar_operational
      11: main_radar_degraded
      12: { name: continuity_interrupted, doc: The link to a neighbouring unit is lost. }
      13: continuity_restarted
      14: synchronised_on_backup_radar
      15: synchronised_on_main_radar
      16: main_and_backup_radars_failed
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 015, 030, 020, 040, 050, spare, spare, spare, spare, spare, RE, SP]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
status:
  - part: Tracker
    good: { field: 040/NOGO, in: [0] }
    warning: [{ field: 040/NOGO, in: [1] }, 040/OVL, 040/TSV]
    fault: { field: 040/NOGO, in: [2] }
  - part: Service
    id: 015
    good: { field: 050, in: [2, 9, 10, 13, 15] }
    warning: { field: 050, in: [1, 3, 4, 6, 7, 8, 11, 12, 14] }
    fault: { field: 050, in: [5, 16] }
