# yaml-language-server: $schema=../schema.json
category: 34
edition: 1.27
date: 2007-05-01
basis: decoders
sources: [asterix-specs, asterix-decoder, the text of 1.26]
title: Antenna timing and status of one radar
types:
  - name: channel_selection
    bits: 2
    values: { 0: none, 1: channel_a, 2: channel_b }
  - { name: channel, bits: 1, values: { 0: channel_a, 1: channel_b } }
  - { name: reduction_step, doc: How far data is being thinned out against overload; 0 is not at all., bits: 3 }
items:
  - id: 000
    name: message_type
    clause: 5.2.1
    bits: 8
    values: { 1: north_marker, 2: sector_crossing, 3: geographical_filter, 4: jamming_strobe }
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.2, type: data_source }
  - { id: 020, name: sector_azimuth, title: Sector Number, clause: 5.2.3, type: sector_azimuth }
  - { id: 030, name: time_of_day, clause: 5.2.4, type: time_of_day }
  - { id: 041, name: rotation_period, title: Antenna Rotation Speed, clause: 5.2.5, type: rotation_period }
  - id: 050
    name: system_status
    title: System Configuration and Status
    clause: 5.2.6
    compound:
      - id: COM
        name: common
        group:
          - { id: NOGO, name: operational_use_inhibited, doc: An operational tracker has to discard the radar's data., bits: 1 }
          - { id: RDPC, name: chain, type: processing_chain }
          - { id: RDPR, name: chain_restarted, doc: Track numbers are given out anew., bits: 1 }
          - { id: OVLRDP, name: processor_overloaded, bits: 1 }
          - { id: OVLXMT, name: transmission_overloaded, bits: 1 }
          - { id: MSC, name: monitoring_disconnected, bits: 1 }
          - { id: TSV, name: time_source_invalid, bits: 1 }
          - { spare: 1 }
      - spare
      - spare
      - id: PSR
        name: psr
        group:
          - { id: ANT, name: antenna, type: antenna }
          - id: CHAB
            name: channels
            bits: 2
            values: { 0: none, 1: channel_a, 2: channel_b, 3: { name: diversity, doc: Both channels. } }
          - { id: OVL, name: overloaded, bits: 1 }
          - { id: MSC, name: monitoring_disconnected, bits: 1 }
          - { spare: 3 }
      - id: SSR
        name: ssr
        group:
          - { id: ANT, name: antenna, type: antenna }
          - { id: CHAB, name: channels, type: channel_selection }
          - { id: OVL, name: overloaded, bits: 1 }
          - { id: MSC, name: monitoring_disconnected, bits: 1 }
          - { spare: 3 }
      - id: MDS
        name: mode_s
        group:
          - { id: ANT, name: antenna, type: antenna }
          - { id: CHAB, name: channels, type: channel_selection }
          - { id: OVLSUR, name: overloaded, bits: 1 }
          - { id: MSC, name: monitoring_disconnected, bits: 1 }
          - { id: SCF, name: coordination_channel, doc: For the exchange with other radars of the cluster., type: channel }
          - { id: DLF, name: data_link_channel, type: channel }
          - { id: OVLSCF, name: coordination_overloaded, bits: 1 }
          - { id: OVLDLF, name: data_link_overloaded, bits: 1 }
          - { spare: 7 }
  - id: 060
    name: processing_mode
    title: System Processing Mode
    clause: 5.2.7
    doc: The settings during the last turn of the antenna.
    compound:
      - id: COM
        name: common
        group:
          - { spare: 1 }
          - { id: REDRDP, name: processor_reduction_step, type: reduction_step }
          - { id: REDXMT, name: transmission_reduction_step, type: reduction_step }
          - { spare: 1 }
      - spare
      - spare
      - id: PSR
        name: psr
        group:
          - { id: POL, name: polarisation, bits: 1, values: { 0: linear, 1: circular } }
          - { id: REDRAD, name: reduction_step, type: reduction_step }
          - id: STC
            name: sensitivity_map
            doc: Which map of sensitivity time control is in use.
            bits: 2
            values: { 0: first, 1: second, 2: third, 3: fourth }
          - { spare: 2 }
      - id: SSR
        name: ssr
        group:
          - { id: REDRAD, name: reduction_step, type: reduction_step }
          - { spare: 5 }
      - id: MDS
        name: mode_s
        group:
          - { id: REDRAD, name: reduction_step, type: reduction_step }
          - { id: CLU, name: clustered, doc: The radar works with others and not on its own., bits: 1 }
          - { spare: 4 }
  - id: 070
    name: message_counts
    title: Message Count Values
    clause: 5.2.8
    doc: How many messages of each kind the last full turn of the antenna gave.
    repeat: count
    entry: message_count
    group:
      - id: TYP
        name: kind
        bits: 5
        values:
          0: not_detected
          1: psr
          2: ssr
          3: ssr_and_psr
          4: mode_s_all_call
          5: mode_s_roll_call
          6: mode_s_all_call_and_psr
          7: mode_s_roll_call_and_psr
          8: weather_filter
          9: jamming_strobe_filter
          10: psr_filter
          11: secondary_filter
          12: secondary_and_psr_filter
          13: enhanced_filter
          14: psr_and_enhanced_filter
          15: psr_enhanced_and_outer_secondary_filter
          16: psr_enhanced_and_all_secondary_filter
      - { id: COUNT, name: count, bits: 11 }
  - id: 090
    name: collimation_error
    clause: 5.2.9
    doc: How far primary plots lie from their SSR plots on average.
    group:
      - { id: RNG, name: range, bits: 8, signed: true, lsb: 1/2^7, unit: NM }
      - { id: AZM, name: azimuth, bits: 8, signed: true, lsb: 360/2^14, unit: deg }
  - id: 100
    name: polar_window
    title: Generic Polar Window
    clause: 5.2.10
    doc: The area of a filter or a strobe.
    group:
      - { id: RHOST, name: start_range, type: radar_range }
      - { id: RHOEND, name: end_range, type: radar_range }
      - { id: THETAST, name: start_azimuth, type: azimuth }
      - { id: THETAEND, name: end_azimuth, type: azimuth }
  - id: 110
    name: data_filter
    clause: 5.2.11
    doc: What the radar holds back inside the polar window, or everywhere if there is none.
    bits: 8
    values:
      1: weather
      2: jamming_strobe
      3: psr
      4: { name: secondary, doc: SSR and Mode S. }
      5: secondary_and_psr
      6: { name: enhanced, doc: Mode S enhanced surveillance. }
      7: psr_and_enhanced
      8: { name: psr_enhanced_and_outer_secondary, doc: Secondary data is kept only where it matters most. }
      9: psr_enhanced_and_all_secondary
  - id: 120
    name: radar_position
    title: 3D-Position Of Data Source
    clause: 5.2.12
    doc: Where the radar stands, in WGS-84.
    group:
      - { id: HGT, name: height, bits: 16, signed: true, unit: m }
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 030, 020, 041, 050, 060, 070, 100, 110, 120, 090, RE, SP]
rules:
  - { require: [000, 010], clause: &table "5.2.1, table 1" }
  - when: { field: 000, in: [1, 2] }
    require: [030]
    severity: warning
    reason: in a north marker or sector crossing, unless all time sources have failed
  - { when: { field: 000, in: [1] }, forbid: [020, 100, 110], reason: in a north marker, clause: *table }
  - { when: { field: 000, in: [2] }, require: [020], forbid: [041, 100, 110, 120], reason: in a sector crossing, clause: *table }
  - when: { field: 000, in: [3] }
    require: [110]
    forbid: [020, 041, 050, 060, 070, 090, 120]
    reason: in a message about a filter
    clause: *table
  - when: { field: 000, in: [4] }
    require: [100]
    forbid: [020, 041, 050, 060, 070, 090, 110, 120]
    reason: in a jamming strobe message
    clause: *table
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
  origin_latitude: 120/LAT
  origin_longitude: 120/LON
  origin_height: 120/HGT
status:
  - part: Radar
    good: { field: 050/COM/NOGO, in: [0], says: operational }
    warning: [050/COM/OVLRDP, 050/COM/OVLXMT, 050/COM/MSC, 050/COM/TSV]
    fault: 050/COM/NOGO
  - part: PSR
    standby: { field: 050/PSR/CHAB, in: [0], says: no channel selected }
    warning: [050/PSR/OVL, 050/PSR/MSC]
  - part: SSR
    standby: { field: 050/SSR/CHAB, in: [0], says: no channel selected }
    warning: [050/SSR/OVL, 050/SSR/MSC]
  - part: Mode S
    standby: { field: 050/MDS/CHAB, in: [0], says: no channel selected }
    warning: [050/MDS/OVLSUR, 050/MDS/MSC, 050/MDS/OVLSCF, 050/MDS/OVLDLF]
