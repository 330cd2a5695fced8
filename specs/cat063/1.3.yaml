# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.3
basis: text
title: Status of the sensors that feed a tracker
types:
  - name: angle_bias
    bits: 16
    signed: true
    lsb: 360/2^16
    unit: deg
  - { name: range_gain, doc: The part of a range error that grows with the range., bits: 16, signed: true, lsb: 1/100000 }
  - { name: range_bias, doc: The constant part of a range error., bits: 16, signed: true, lsb: 1/2^7, unit: NM }
items:
  - { id: 010, name: data_source, title: Data Source Identifier, doc: The tracker that sends the report., clause: 5.2.1, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the tracker's services this belongs to., clause: 5.2.2, bits: 8 }
  - { id: 030, name: time_of_day, title: Time of Message, clause: 5.2.3, type: time_of_day }
  - { id: 050, name: sensor, title: Sensor Identifier, doc: The sensor that the report is about., clause: 5.2.4, type: data_source }
  - id: 060
    name: sensor_status
    title: Sensor Configuration and Status
    clause: 5.2.5
    extended:
      - - id: CON
          name: connection
          bits: 2
          values: { 0: operational, 1: degraded, 2: initialising, 3: not_connected }
        - { id: PSR, name: psr_no_go, bits: 1 }
        - { id: SSR, name: ssr_no_go, bits: 1 }
        - { id: MDS, name: mode_s_no_go, bits: 1 }
        - { id: ADS, name: ads_no_go, bits: 1 }
        - { id: MLT, name: multilateration_no_go, bits: 1 }
      - - { id: OPS, name: operational_use_inhibited, bits: 1 }
        - { id: ODP, name: processor_overloaded, bits: 1 }
        - { id: OXT, name: transmission_overloaded, bits: 1 }
        - { id: MSC, name: monitoring_disconnected, bits: 1 }
        - { id: TSV, name: time_source_invalid, bits: 1 }
        - { id: NPW, name: no_plots, doc: The tracker gets no plots from the sensor., bits: 1 }
        - { spare: 1 }
  - { id: 070, name: time_stamp_bias, title: Time Stamping Bias, clause: 5.2.6, bits: 16, signed: true, unit: ms }
  - id: 080
    name: ssr_range_error
    title: SSR / Mode S Range Gain and Bias
    doc: Holds for Mode S too.
    clause: 5.2.7
    group:
      - { id: SRG, name: gain, type: range_gain }
      - { id: SRB, name: bias, type: range_bias }
  - { id: 081, name: ssr_azimuth_bias, title: SSR / Mode S Azimuth Bias, doc: Holds for Mode S too., clause: 5.2.8, type: angle_bias }
  - id: 090
    name: psr_range_error
    title: PSR Range Gain and Bias
    clause: 5.2.9
    group:
      - { id: PRG, name: gain, type: range_gain }
      - { id: PRB, name: bias, type: range_bias }
  - { id: 091, name: psr_azimuth_bias, title: PSR Azimuth Bias, clause: 5.2.10, type: angle_bias }
  - { id: 092, name: psr_elevation_bias, title: PSR Elevation Bias, clause: 5.2.11, type: angle_bias }
  - { id: RE, name: expansion, title: Reserved Expansion Field, explicit: expansion }
  - { id: SP, name: special_purpose, title: Special Purpose Field, explicit: special_purpose }
uap: [010, 015, 030, 050, 060, 070, 080, 081, 090, 091, 092, spare, RE, SP]
rules:
  - { require: [010, 030, 050] }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
status:
  - part: Sensor
    id: [050/SAC, 050/SIC]
    good: { field: 060/CON, in: [0] }
    fault: { field: 060/CON, in: [3] }
    warning:
      - { field: 060/CON, in: [1, 2] }
      # The flags come from the sensor, and mean nothing while it is not in operation.
      - { field: 060/PSR, unless: &idle { field: 060/CON, in: [2, 3] }, says: PSR no-go }
      - { field: 060/SSR, unless: *idle, says: SSR no-go }
      - { field: 060/MDS, unless: *idle, says: Mode S no-go }
      - { field: 060/ADS, unless: *idle, says: ADS no-go }
      - { field: 060/MLT, unless: *idle, says: multilateration no-go }
      - { field: 060/OPS, unless: *idle }
      - { field: 060/ODP, unless: *idle }
      - { field: 060/OXT, unless: *idle }
      - { field: 060/MSC, unless: *idle }
      - { field: 060/TSV, unless: *idle }
      - { field: 060/NPW, unless: *idle }
    biases:
      Time stamp: 070
      SSR range gain: 080/SRG
      SSR range: 080/SRB
      SSR azimuth: 081
      PSR range gain: 090/PRG
      PSR range: 090/PRB
      PSR azimuth: 091
      PSR elevation: 092
