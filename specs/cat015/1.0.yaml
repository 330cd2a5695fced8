# yaml-language-server: $schema=../schema.json
category: 15
edition: 1.0
date: 2019-07-15
basis: asterix_specs
title: Target reports of a non-cooperative sensor, such as a passive radar
doc: A resolution is the least difference at which the sensor tells two targets apart. A deviation is a standard deviation.
types:
  - { name: correlation, doc: The correlation coefficient of two errors., bits: 8, signed: true, lsb: 1/2^7 }
  - name: correlation_xy
    doc: How an error correlates with those of the two components of a horizontal vector.
    group:
      - { id: X, name: x, type: correlation }
      - { id: Y, name: y, type: correlation }
  - { name: dimension, bits: 16, lsb: 1/100, unit: m }
  - { name: elevation_angle, doc: Above the receiver's horizontal plane., bits: 16, signed: true, lsb: 180/2^16, unit: deg }
  - { name: angle_spread, bits: 16, lsb: 45/2^16, unit: deg }
  - { name: angle_rate, bits: 16, signed: true, lsb: 180/2^16, unit: deg/s }
  - { name: angle_rate_spread, bits: 16, lsb: 45/2^16, unit: deg/s }
  - { name: speed_spread, bits: 16, lsb: 1/100, unit: m/s }
  - { name: range_spread, bits: 24, lsb: 1/10, unit: m }
  - { name: height_bound, bits: 12, lsb: 16, unit: m }
items:
  - id: 000
    name: message_type
    group:
      - id: MT
        name: kind
        bits: 7
        values: { 1: measurement_plot, 2: measurement_track, 3: sensor_centric_plot, 4: sensor_centric_track, 5: track_end }
      - { id: RG, name: event_driven, doc: Otherwise the report is periodic., bits: 1 }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the sender's services this belongs to., bits: 8 }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
    extended:
      - - id: MOMU
          name: sensor_kind
          doc: Decides what range and Doppler values mean. Bistatic counts as multistatic.
          bits: 2
          values: { 0: monostatic, 1: multistatic, 2: other, 3: unknown }
        - id: TTAX
          name: target_kind
          bits: 2
          values:
            0: actual
            1: { name: reference, doc: A real signal from a beacon or a permanent echo. }
            2: { name: synthetic, doc: A test signal made inside the sensor. }
            3: { name: simulated, doc: Made outside the sensor or replayed. }
        - { id: SCD, name: scan_direction, bits: 2, values: { 0: unknown, 1: forward, 2: backward, 3: stationary } }
        - { spare: 1 }
  - { id: 030, name: warnings, title: Warning/Error Conditions, doc: Each system defines its own codes from 32., repeat: fx, entry: warning, bits: 7, min: 1 }
  - id: 050
    name: update_period
    doc: How long after I015/145 the next report of this target is due.
    group:
      - { spare: 2 }
      - { id: UPD, name: period, bits: 14, lsb: 1/2^7, unit: s }
  - { id: 145, name: time_of_day, title: Time of Applicability, doc: "When the measurements held, or when the track ended.", type: time_of_day }
  - { id: 161, name: track_number, title: Track/Plot Number, doc: A plot can have one too., bits: 16 }
  - id: 170
    name: track_status
    title: Track/Plot Status
    extended:
      - - { id: BIZ, name: in_blind_zone, bits: 1 }
        - { id: BAZ, name: in_blanked_zone, bits: 1 }
        - { id: TUR, name: ended_by_user, bits: 1 }
        - { spare: 1 }
        - { id: CSTP, name: coasting, doc: The position is extrapolated., bits: 1 }
        - { id: CSTH, name: height_coasting, doc: The height is extrapolated., bits: 1 }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
  - id: 270
    name: target_size
    title: Target Size & Orientation
    compound:
      - { id: LEN, name: length, doc: Along the direction of motion., type: dimension }
      - { id: WDT, name: width, type: dimension }
      - { id: HGT, name: height, type: dimension }
      - { id: ORT, name: orientation, doc: Where the nose points., type: azimuth }
  - id: 300
    name: classifications
    title: Object Classification
    doc: What the target may be. The probabilities need not add up to 100.
    repeat: count
    entry: classification
    group:
      - { id: CLS, name: class, doc: Each system defines its own codes., bits: 9 }
      - { id: PRB, name: probability, bits: 7 }
  - id: 400
    name: measurement_id
    title: Measurement Identifier
    group:
      - { id: PID, name: pair_id, doc: The transmitter and receiver as I016/300 lists them., bits: 16 }
      - { id: ON, name: observation_number, bits: 24 }
  - id: 480
    name: associations
    doc: The measurements behind a sensor-centric report, each by its I015/400.
    repeat: count
    entry: association
    bits: 40
  - id: 600
    name: position
    title: Horizontal Position Information
    compound:
      - id: P84
        name: wgs84
        group:
          - { id: LATITUDE, name: latitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, below: 90 }
          - { id: LONGITUDE, name: longitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
      - id: HPR
        name: resolution
        group:
          - { id: RSHPX, name: x, bits: 16, lsb: 1/2, unit: m, max: 32767 }
          - { id: RSHPY, name: y, bits: 16, lsb: 1/2, unit: m, max: 32767 }
          - { id: CORSHPXY, name: correlation, type: correlation }
      - id: HPP
        name: deviation
        group:
          - { id: SDHPX, name: x, bits: 16, lsb: 1/2^2, unit: m }
          - { id: SDHPY, name: y, bits: 16, lsb: 1/2^2, unit: m }
          - { id: COSDHPXY, name: correlation, type: correlation }
  - id: 601
    name: geometric_height
    title: Geometric Height Information
    doc: Above the WGS-84 ellipsoid.
    compound:
      - { id: GH, name: value, bits: 24, signed: true, lsb: 1/100, unit: m, min: -83286, max: 83286 }
      - { id: RSGH, name: resolution, bits: 24, lsb: 1/100, unit: m }
      - { id: SDGH, name: deviation, bits: 24, lsb: 1/100, unit: m }
      - id: CI6
        name: confidence_67
        doc: The interval that holds 67% of measurements.
        group:
          - { id: UCI6, name: upper, type: height_bound }
          - { id: LCI6, name: lower, type: height_bound }
      - id: CI9
        name: confidence_95
        doc: The interval that holds 95% of measurements.
        group:
          - { id: UCI9, name: upper, type: height_bound }
          - { id: LCI9, name: lower, type: height_bound }
      - { id: COGHHP, name: position_correlation, type: correlation_xy }
      - { id: COGHHV, name: velocity_correlation, type: correlation_xy }
      - { id: COGHHA, name: acceleration_correlation, type: correlation_xy }
  - id: 602
    name: velocity_cartesian
    title: Horizontal Velocity Information
    doc: In the horizontal plane at the target.
    compound:
      - id: HV
        name: value
        group:
          - { id: X, name: x, bits: 20, signed: true, lsb: 1/100, unit: m/s, min: -5242.87 }
          - { id: Y, name: y, bits: 20, signed: true, lsb: 1/100, unit: m/s, min: -5242.87 }
      - id: RSHV
        name: resolution
        group:
          - { id: X, name: x, type: speed_spread }
          - { id: Y, name: y, type: speed_spread }
          - { id: CORSHVXY, name: correlation, type: correlation }
      - id: SDHV
        name: deviation
        group:
          - { id: X, name: x, type: speed_spread }
          - { id: Y, name: y, type: speed_spread }
          - { id: COHVXY, name: correlation, type: correlation }
      - id: COHVHP
        name: position_correlation
        doc: The first axis of each name is that of the velocity.
        group:
          - { id: COHVXHPX, name: x_with_x, type: correlation }
          - { id: COHVXHPY, name: x_with_y, type: correlation }
          - { id: COHVYHPX, name: y_with_x, type: correlation }
          - { id: COHVYHPY, name: y_with_y, type: correlation }
  - id: 603
    name: acceleration
    title: Horizontal Acceleration Information
    doc: In the horizontal plane at the target. The first axis in the name of a correlation is that of the acceleration.
    compound:
      - id: HA
        name: value
        group:
          - { id: X, name: x, bits: 12, signed: true, lsb: 1/2^4, unit: m/s2 }
          - { id: Y, name: y, bits: 12, signed: true, lsb: 1/2^4, unit: m/s2 }
      - id: SDHA
        name: deviation
        group:
          - { id: X, name: x, bits: 12, lsb: 1/2^4, unit: m/s2 }
          - { id: Y, name: y, bits: 12, lsb: 1/2^4, unit: m/s2 }
          - { id: COHAXY, name: correlation, type: correlation }
      - id: COHAHP
        name: position_correlation
        group:
          - { id: COHAXHPX, name: x_with_x, type: correlation }
          - { id: COHAXHPY, name: x_with_y, type: correlation }
          - { id: COHAYHPX, name: y_with_x, type: correlation }
          - { id: COAYHPY, name: y_with_y, type: correlation }
      - id: COHAHV
        name: velocity_correlation
        group:
          - { id: COHAXHVX, name: x_with_x, type: correlation }
          - { id: COHAXHVY, name: x_with_y, type: correlation }
          - { id: COHAYHVX, name: y_with_x, type: correlation }
          - { id: COHAYHVY, name: y_with_y, type: correlation }
  - id: 604
    name: vertical_rate
    title: Vertical Velocity Information
    doc: How fast the geometric height grows.
    compound:
      - { id: VV, name: value, bits: 24, signed: true, lsb: 1/100, unit: m/s, min: -83886.07 }
      - { id: RSVV, name: resolution, type: speed_spread }
      - id: SDVV
        name: deviation
        group:
          - { id: SDVV, name: value, type: speed_spread }
          - { id: COVVGH, name: height_correlation, type: correlation }
      - { id: COVVHP, name: position_correlation, type: correlation_xy }
      - { id: COVVHV, name: velocity_correlation, type: correlation_xy }
      - { id: COVVHA, name: acceleration_correlation, type: correlation_xy }
  - id: 605
    name: vertical_acceleration
    title: Vertical Velocity Information
    doc: Positive when a climb or a descent gets faster.
    compound:
      - { id: VA, name: value, bits: 16, signed: true, lsb: 1/100, unit: m/s2, min: -327.67 }
      - id: RSVA
        name: deviation
        group:
          - { id: SDVA, name: value, bits: 16, lsb: 1/100, unit: m/s2 }
          - { id: COVAGH, name: height_correlation, type: correlation }
          - { id: COVAVV, name: vertical_rate_correlation, type: correlation }
      - { id: COVAHP, name: position_correlation, type: correlation_xy }
      - { id: COVAHV, name: velocity_correlation, type: correlation_xy }
      - { id: COVAHA, name: acceleration_correlation, type: correlation_xy }
  - id: 625
    name: range
    title: Range Information
    doc: The distance from a monostatic sensor. For a multistatic one, how much longer the echo's path is than the direct one.
    compound:
      - { id: R, name: value, bits: 24, signed: true, lsb: 1/10, unit: m, min: -838860.7 }
      - { id: RSR, name: resolution, type: range_spread }
      - { id: SDR, name: deviation, type: range_spread }
      - { id: RR, name: rate, doc: From successive ranges., bits: 24, signed: true, lsb: 1/10, unit: m/s, min: -838860.7 }
      - { id: RSRR, name: rate_resolution, bits: 24, lsb: 1/10, unit: m/s }
      - id: SDRR
        name: rate_deviation
        group:
          - { id: SDRR, name: value, bits: 24, lsb: 1/10, unit: m/s }
          - { id: CORRR, name: range_correlation, type: correlation }
      - { id: RA, name: acceleration, bits: 16, signed: true, lsb: 1/2^6, unit: m/s2 }
      - id: SDRA
        name: acceleration_deviation
        group:
          - { id: SDRA, name: value, bits: 16, lsb: 1/2^7, unit: m/s2 }
          - { id: CORAR, name: range_correlation, type: correlation }
          - { id: CORARR, name: rate_correlation, type: correlation }
  - id: 626
    name: doppler
    title: Doppler Information
    doc: Radial or bistatic motion, from the frequency shift.
    compound:
      - { id: DV, name: velocity, bits: 24, signed: true, lsb: 1/100, unit: m/s, min: -83886.07 }
      - { id: SDDV, name: velocity_deviation, bits: 16, lsb: 1/2^6, unit: m/s }
      - { id: DA, name: acceleration, bits: 16, signed: true, lsb: 1/2^6, unit: m/s2 }
      - id: SDDA
        name: acceleration_deviation
        group:
          - { id: SDDA, name: value, bits: 16, lsb: 1/2^6, unit: m/s2 }
          - { id: CODADV, name: velocity_correlation, type: correlation }
      - { id: CODVR, name: velocity_with_range, type: correlation }
      - { id: CODVRR, name: velocity_with_range_rate, type: correlation }
      - { id: CODVRA, name: velocity_with_range_acceleration, type: correlation }
      - { id: CODAR, name: acceleration_with_range, type: correlation }
      - { id: CODARR, name: acceleration_with_range_rate, type: correlation }
      - { id: CODARA, name: acceleration_with_range_acceleration, type: correlation }
  - id: 627
    name: azimuth
    title: Azimuth Information
    compound:
      - { id: AZ, name: value, type: azimuth }
      - { id: RSAZ, name: resolution, type: angle_spread }
      - { id: SDASZ, name: deviation, type: angle_spread }
      - { id: AZR, name: rate, type: angle_rate }
      - id: SDAZR
        name: rate_deviation
        group:
          - { id: SDAZR, name: value, type: angle_rate_spread }
          - { id: COAZRAZ, name: azimuth_correlation, type: correlation }
      - id: AZEX
        name: extent
        doc: The target reaches clockwise from start to end.
        group:
          - { id: S, name: start, type: azimuth }
          - { id: E, name: end, type: azimuth }
  - id: 628
    name: elevation
    title: Elevation Information
    compound:
      - { id: EL, name: value, type: elevation_angle }
      - { id: RSEL, name: resolution, type: angle_spread }
      - { id: SDEL, name: deviation, type: angle_spread }
      - { id: ER, name: rate, type: angle_rate }
      - id: SDER
        name: rate_deviation
        group:
          - { id: SDELR, name: value, type: angle_rate_spread }
          - { id: COELREL, name: elevation_correlation, type: correlation }
      - id: ELEX
        name: extent
        group:
          - { id: S, name: start, type: elevation_angle }
          - { id: E, name: end, type: elevation_angle }
  - id: 630
    name: path_quality
    doc: The signal that comes straight from the transmitter, and the target's echo of it.
    compound:
      - { id: DPP, name: direct_power, bits: 8, signed: true, unit: dB }
      - { id: DPS, name: direct_signal_to_noise, bits: 8, signed: true, unit: dB }
      - id: RPP
        name: echo_power
        group:
          - { spare: 7 }
          - { id: RPP, name: value, bits: 9, signed: true, unit: dB }
      - { id: RPS, name: echo_signal_to_noise, bits: 8, signed: true, unit: dB }
  - id: 631
    name: presences
    title: "Contour (Azimuth, Elevation Angle, Range Extent)"
    doc: The single echoes that make up the contour of the plot.
    repeat: count
    entry: presence
    group:
      - { id: AZCON, name: azimuth, type: azimuth }
      - { id: ELCON, name: elevation, type: elevation_angle }
      - { id: RGCONSTOP, name: range_end, bits: 16, lsb: 10000/2^16, unit: m }
      - { id: RGCONSTART, name: range_start, bits: 16, lsb: 10000/2^16, unit: m }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 000, 015, 020, 030, 145, 161,
  170, 050, 270, 300, 400, 600, 601,
  602, 603, 604, 605, 480, 625, 626,
  627, 628, 630, 631, SP,
]
rules:
  - { when: { field: 000/MT, in: [2, 4] }, require: [161], reason: for tracks }
  - { when: { field: 170/TUR, in: [1] }, expect: { field: 000/MT, in: [5] }, reason: for a track that the user ended }
# Range and azimuth are not marked: a multistatic range is no distance from the sensor.
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 145
  latitude: 600/P84/LATITUDE
  longitude: 600/P84/LONGITUDE
  height: 601/GH
  track: 161
  geometric_height: 601/GH
  velocity_x: 602/HV/X
  velocity_y: 602/HV/Y
  vertical_rate: 604/VV
