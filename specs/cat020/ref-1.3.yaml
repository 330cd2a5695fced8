# yaml-language-server: $schema=../schema.json
category: 20
content_of: expansion
edition: 1.3
basis: decoders
sources: [asterix-decoder, jASTERIX, SDDL]
title: Reserved expansion field of CAT020
types:
  - { name: age, doc: Time since the value was last updated., bits: 8, lsb: 1/10, unit: s }
presence_octets: 1
compound:
  - id: PA
    name: position_accuracy
    compound:
      - id: DOP
        name: dilution_of_precision
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2^2 }
          - { id: Y, name: y, bits: 16, lsb: 1/2^2 }
          - { id: XY, name: covariance, bits: 16, signed: true, lsb: 1/2^2 }
      - id: SDC
        name: deviation_cartesian
        doc: Standard deviations of the Cartesian position.
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2^2, unit: m }
          - { id: Y, name: y, bits: 16, lsb: 1/2^2, unit: m }
          - { id: XY, name: covariance, bits: 16, signed: true, lsb: 1/2^2, unit: m }
      - { id: SDH, name: height_deviation, doc: Standard deviation of the geometric height., bits: 16, unit: ft }
      - id: SDW
        name: deviation_wgs84
        doc: Standard deviations of the WGS-84 position.
        group:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^25, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^25, unit: deg }
          - { id: XY, name: covariance, bits: 16, signed: true, lsb: 180/2^25, unit: deg }
  - id: GVV
    name: ground_velocity
    group:
      - { id: RE, name: range_exceeded, bits: 1 }
      - { id: GS, name: ground_speed, bits: 15, lsb: 1/2^14, unit: NM/s }
      - { id: TA, name: track_angle, bits: 16, lsb: 360/2^16, unit: deg }
  - id: GVA
    name: ground_velocity_accuracy
    doc: Standard deviations.
    group:
      - { id: GSSD, name: ground_speed, bits: 8, lsb: 1/2^14, unit: NM/s }
      - { id: TASD, name: track_angle, bits: 8, lsb: 360/2^12, unit: deg }
  - { id: TRT, name: transmission_time, doc: When the report was sent., type: time_of_day }
  - id: DA
    name: data_ages
    compound:
      - { id: SPI, name: spi, type: age }
      - { id: TI, name: target_identification, type: age }
      - id: MBD
        name: mode_s_registers
        repeat: count
        entry: register_age
        group:
          - { id: BDS1, name: bds1, bits: 4 }
          - { id: BDS2, name: bds2, bits: 4 }
          - { id: AGE, name: age, type: age }
      - { id: M3A, name: mode_3a, type: age }
      - { id: FL, name: flight_level, type: age }
      - { id: FS, name: flight_status, type: age }
      - { id: GH, name: geometric_height, type: age }
      - { id: TA, name: target_address, type: age }
      - { id: MC, name: mode_c, type: age }
      - { id: MSSC, name: specific_services, type: age }
      - { id: ARC, name: altitude_resolution, type: age }
      - { id: AIC, name: reports_identification, type: age }
      - { id: M2, name: mode_2, type: age }
      - { id: M1, name: mode_1, type: age }
      - { id: ARA, name: resolution_advisory, type: age }
      - { id: VI, name: vehicle_fleet, type: age }
      - { id: MSG, name: vehicle_message, type: age }
