# yaml-language-server: $schema=../schema.json
category: 8
edition: 1.2
date: 2014-08-24
basis: asterix_specs
title: Precipitation as one radar sees it
doc: Distances are whole steps, whose size follows from the scale exponent f in the message that starts the picture.
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      1: polar_vectors
      2: { name: cartesian_vectors, doc: Each has a start and a length. }
      3: contour
      4: { name: cartesian_segments, doc: Each has a start and an end. }
      254: start_of_picture
      255: end_of_picture
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - id: 020
    name: vector_qualifier
    doc: What holds for all vectors of this record.
    extended:
      - - { id: ORG, name: coordinates, type: weather_coordinates }
        - { id: I, name: intensity, bits: 3 }
        - { id: S, name: shading, type: shading_direction }
      - - { spare: 5 }
        - { id: TST, name: test_vector, bits: 1 }
        - { id: ER, name: error, bits: 1 }
  - id: 034
    name: polar_vectors
    title: Sequence of Polar Vectors in SPF Notation
    doc: Ranges are in steps of 2^(f-7) NM, with f from I008/100.
    repeat: count
    entry: polar_vector
    group:
      - { id: STR, name: start_range, bits: 8 }
      - { id: ENDR, name: end_range, bits: 8 }
      - { id: AZ, name: azimuth, type: azimuth }
  - id: 036
    name: cartesian_vectors
    title: Sequence of Cartesian Vectors in SPF Notation
    doc: In steps of 2^(f-6) NM, with f from I008/100.
    repeat: count
    entry: cartesian_vector
    group:
      - { id: X, name: x, bits: 8, signed: true }
      - { id: Y, name: y, bits: 8, signed: true }
      - { id: LENGTH, name: length, bits: 8 }
  - id: 038
    name: cartesian_segments
    title: Sequence of Weather Vectors in SPF Notation
    doc: In steps of 2^(f-6) NM, with f from I008/100.
    repeat: count
    entry: cartesian_segment
    group:
      - { id: X1, name: start_x, bits: 8, signed: true }
      - { id: Y1, name: start_y, bits: 8, signed: true }
      - { id: X2, name: end_x, bits: 8, signed: true }
      - { id: Y2, name: end_y, bits: 8, signed: true }
  - id: 040
    name: contour
    title: Contour Identifier
    doc: The outline that this record's points belong to.
    group:
      - { id: ORG, name: coordinates, type: weather_coordinates }
      - { id: I, name: intensity, bits: 3 }
      - { spare: 2 }
      - { id: FSTLST, name: part, doc: Which part of the contour this record is., bits: 2, values: { 0: middle, 1: last, 2: first, 3: whole } }
      - { id: CSN, name: serial_number, doc: Unique within one picture., bits: 8 }
  - id: 050
    name: contour_points
    title: Sequence of Contour Points in SPF Notation
    doc: In steps of 2^(f-6) NM, with f from I008/100.
    repeat: count
    entry: contour_point
    group:
      - { id: X1, name: x, bits: 8, signed: true }
      - { id: Y1, name: y, bits: 8, signed: true }
  - { id: 090, name: time_of_day, type: time_of_day }
  - { id: 100, name: processing_status, type: weather_processing }
  - { id: 110, name: system_status, title: Station Configuration Status, doc: The sender defines these bits., repeat: fx, entry: status_indicator, bits: 7 }
  - { id: 120, name: vector_count, title: Total Number of Items Constituting One Weather Picture, doc: How many vectors or contour points the whole picture had., bits: 16 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 020, 036, 034, 040, 050, 090, 100, 110, 120, 038, SP, rfs]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 090
