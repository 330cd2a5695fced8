# yaml-language-server: $schema=../schema.json
category: 9
edition: 2.1
default: true
date: 2014-10-22
basis: asterix_specs
title: Precipitation, merged from several radars
doc: Distances are whole steps, whose size follows from the scale exponent f in the message that starts the picture.
items:
  - id: 000
    name: message_type
    bits: 8
    values: { 2: cartesian_vectors, 253: intermediate_update_step, 254: start_of_picture, 255: end_of_picture }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - id: 020
    name: vector_qualifier
    doc: What holds for all vectors of this record.
    extended:
      - - { id: ORG, name: coordinates, type: weather_coordinates }
        - { id: I, name: intensity, bits: 3 }
        - { id: S, name: shading, type: shading_direction }
  - id: 030
    name: cartesian_vectors
    title: Sequence of Cartesian Vectors
    doc: In steps of 2^(f-6) NM, with f from I009/080.
    repeat: count
    entry: cartesian_vector
    group:
      - { id: X, name: x, bits: 16, signed: true }
      - { id: Y, name: y, bits: 16, signed: true }
      - { id: L, name: length, bits: 16 }
  - id: 060
    name: synchronisation
    title: Synchronisation/Control Signal
    extended:
      - - { id: SN, name: step_number, doc: Which update step of the picture this is., bits: 6 }
        - { spare: 1 }
  - { id: 070, name: time_of_day, type: time_of_day }
  - { id: 080, name: processing_status, type: weather_processing }
  - id: 090
    name: radars
    title: Radar Configuration and Status
    doc: The radars that are in service.
    repeat: count
    entry: radar
    group:
      - { id: SAC, name: sac, bits: 8 }
      - { id: SIC, name: sic, bits: 8 }
      - { spare: 3 }
      - { id: CP, name: circular_polarisation, bits: 1 }
      - { id: WO, name: weather_channel_overloaded, bits: 1 }
      - { id: R, name: reduction_step, doc: How far the radar is thinning out its data., bits: 3 }
  - { id: 100, name: vector_count, doc: How many vectors the whole picture had., bits: 16 }
uap: [010, 000, 020, 030, 060, 070, 080, 090, 100]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 070
