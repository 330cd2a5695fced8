# yaml-language-server: $schema=../schema.json
category: 205
edition: 1.0
default: true
date: 2020-03-17
basis: decoders
sources: [asterix-specs, asterix-decoder]
title: Bearings and positions from a radio direction finder
types:
  - name: position_wgs84
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -180, below: 180 }
  - name: position_cartesian
    doc: Relative to an agreed reference point, which I025/600 may give.
    group:
      - { id: X, name: x, bits: 24, signed: true, lsb: 1/2, unit: m, min: -4194300, max: 4194300 }
      - { id: Y, name: y, bits: 24, signed: true, lsb: 1/2, unit: m, min: -4194300, max: 4194300 }
  - { name: bearing, doc: Clockwise from north., bits: 16, lsb: 1/100, unit: deg, max: 360 }
  - { name: uncertainty_radius, doc: The transmitter should be within this distance of its position., bits: 8, lsb: 100, unit: m }
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      1: position
      2: bearing
      3: { name: conflicting_position, doc: Two transmitters were on the channel at once. }
      4: detection_end
      5: sensor_data
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the sender's services this belongs to., bits: 8 }
  - { id: 030, name: time_of_day, doc: When the report was sent., type: time_of_day }
  - { id: 040, name: report_number, doc: Goes up with each new or changed detection and wraps round., bits: 8 }
  - { id: 050, name: position_wgs84, title: Position in WGS-84 Coordinates, doc: Of the transmitter; in a bearing report it is that of the sensor., type: position_wgs84 }
  - id: 060
    name: position_cartesian
    title: Position in Cartesian Coordinates
    doc: Of the transmitter; in a bearing report it is that of the sensor.
    type: position_cartesian
  - { id: 070, name: local_bearing, doc: From the position in I205/050., type: bearing }
  - { id: 080, name: system_bearing, doc: From the position in I205/060 and in its Cartesian plane., type: bearing }
  - { id: 090, name: channel_name, title: Radio Channel Name, doc: Such as 121.100; it can differ from the frequency., bits: 56, text: ascii }
  - { id: 100, name: measurement_quality, title: Quality of Measurement, doc: Each system defines its own values., bits: 8 }
  - { id: 110, name: position_accuracy, title: Estimated Uncertainty, type: uncertainty_radius }
  - { id: 120, name: contributing_sensors, repeat: count, entry: sensor_id, bits: 8 }
  - { id: 130, name: conflicting_position_wgs84, title: Conflicting Transmitter Position in WGS-84 Coordinates, doc: Of a second transmitter on the channel., type: position_wgs84 }
  - { id: 140, name: conflicting_position_cartesian, title: Conflicting Transmitter Position in Cartesian Coordinates, doc: Of a second transmitter on the channel., type: position_cartesian }
  - { id: 150, name: conflicting_position_accuracy, title: Conflicting Transmitter Estimated Uncertainty, type: uncertainty_radius }
  - { id: 160, name: track_number, doc: The track that is at the position found., bits: 16 }
  - { id: 170, name: sensor_id, title: Sensor Identification, doc: Tells apart sensors that share a data source., bits: 8 }
  - { id: 180, name: signal_level, bits: 16, signed: true, lsb: 1/100, unit: dBuV }
  - { id: 190, name: signal_quality, doc: From 0 for the worst to 255 for the best., bits: 8 }
  - { id: 200, name: signal_elevation, bits: 16, signed: true, lsb: 1/100, unit: deg, min: -90, max: 90 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 015, 000, 030, 040, 090, 050,
  060, 070, 080, 100, 110, 120, 130,
  140, 150, 160, 170, 180, 190, 200,
  SP,
]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
  track: 160
  # In a bearing report the position is the sensor's.
  is_target: { field: 000, in: [1, 3] }
  latitude: { field: 050/LAT, unless: &not_a_position { field: 000, not_in: [1, 3] } }
  longitude: { field: 050/LON, unless: *not_a_position }
  x: { field: 060/X, unless: *not_a_position }
  y: { field: 060/Y, unless: *not_a_position }
