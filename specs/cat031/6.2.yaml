# yaml-language-server: $schema=../schema.json
category: 31
edition: 6.2
default: fallback
title: Status of the sensors that feed ARTAS, in the format that came before CAT063
doc: The edition is the version of ARTAS' interface.
basis: decoders
sources: [CroatiaControl's asterix, SDDL]
types:
  - name: range_error
    group:
      - { spare: 1 }
      - { id: BIAS, name: bias, bits: 11, signed: true, lsb: 1/2^7, unit: NM }
      # CroatiaControl's decoder reads only the low 16 bits, which cannot hold the range of 0.5 that it states.
      - { id: GAIN, name: gain, bits: 20, signed: true, lsb: 1e-6 }
  - { name: azimuth_bias, bits: 16, signed: true, lsb: 360/2^16, unit: deg }
items:
  - { id: 010, name: data_source, title: Server Identification Tag, doc: The tracker that sends the report., type: data_source }
  - { id: 015, name: user_number, doc: The number under which the tracker knows the receiver., bits: 16 }
  - { id: 020, name: time_of_day, title: Time of Message, doc: When the record was put together., type: time_of_day }
  - { id: 030, name: sensor, title: Sensor Identification Tag, doc: The sensor that the report is about., type: data_source }
  - id: 040
    name: sensor_status
    group:
      - id: ST
        name: state
        bits: 3
        values:
          0: operational
          1: degraded
          2: initialising
          3: { name: converter_initialising, doc: The radar message converter (RMCDE) is starting. }
          4: not_connected
      - { spare: 5 }
  - id: 050
    name: time_bias
    title: Time Stamping Bias
    doc: The error in the time stamps of the sensor's plots.
    group:
      - { spare: 2 }
      - { id: TSB, name: bias, bits: 14, signed: true, unit: ms }
  - { id: 060, name: ssr_range_error, title: SSR Range Gain and Bias, type: range_error }
  - { id: 070, name: ssr_azimuth_bias, type: azimuth_bias }
  - { id: 080, name: psr_range_error, title: PR Range Gain and Bias, type: range_error }
  - { id: 090, name: psr_azimuth_bias, type: azimuth_bias }
uap: [010, 015, 020, 030, 040, 050, 060, 070, 080, 090]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 020
status:
  - part: Sensor
    id: [030/SAC, 030/SIC]
    good: { field: 040/ST, in: [0] }
    warning: { field: 040/ST, in: [1, 2, 3] }
    fault: { field: 040/ST, in: [4] }
    biases:
      Time stamp: 050/TSB
      SSR range gain: 060/GAIN
      SSR range: 060/BIAS
      SSR azimuth: 070
      PSR range gain: 080/GAIN
      PSR range: 080/BIAS
      PSR azimuth: 090
