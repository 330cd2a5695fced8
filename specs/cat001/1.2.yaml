# yaml-language-server: $schema=../schema.json
category: 1
edition: 1.2
date: 2011-08-01
basis: change_record
sources: [CAT001 1.4]
title: Plots and tracks of one radar, in the format that came before CAT048
items:
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.1, doc: Some radars give it only in the first record of a block., type: data_source }
  - id: 020
    name: descriptor
    title: Target Report Descriptor
    clause: 5.2.2
    doc: How the target was detected, and what kind of report this is.
    extended:
      - - { id: TYP, name: kind, doc: It picks the UAP., bits: 1, values: { 0: plot, 1: track } }
        - { id: SIM, name: simulated, bits: 1 }
        - id: SSRPSR
          name: detection
          doc: How the target was seen in this scan.
          bits: 2
          values: { 0: not_detected, 1: psr, 2: ssr, 3: ssr_and_psr }
        - { id: ANT, name: antenna, type: antenna }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
      - - { id: TST, name: test_target, bits: 1 }
        - id: DS1DS2
          name: emergency
          bits: 2
          values:
            0: none
            1: { name: unlawful_interference, doc: Squawk 7500. }
            2: { name: no_communications, doc: Squawk 7600. }
            3: { name: general, doc: Squawk 7700. }
        - { id: ME, name: military_emergency, bits: 1 }
        - { id: MI, name: military_identification, bits: 1 }
        - { spare: 2 }
  - id: 030
    name: warnings
    title: Warning/Error Conditions
    clause: 5.2.3
    doc: Warnings and errors about this report.
    repeat: fx
    entry: warning
    bits: 7
    manufacturer_codes: [64..127]
    values:
      0: none
      1: garbled_reply
      2: multipath_reply
      3: sidelobe_reply
      4: split_plot
      5: { name: second_time_around, doc: "A reply to the previous interrogation, from further away than it seems." }
      6: { name: angel, doc: An echo from the atmosphere with no aircraft behind it. }
      7: road_vehicle
      64: doubtful_mode_3a
      65: doubtful_altitude
      66: phantom_ssr_plot
      80: fixed_psr_plot
      81: slow_psr_target
      82: low_quality_psr_plot
  - id: 040
    name: position_polar
    title: Measured Position in Polar Coordinates
    clause: 5.2.4
    doc: Where the target was measured, as seen from the antenna.
    group:
      - { id: RHO, name: range, bits: 16, lsb: 1/2^7, unit: NM }
      - { id: THETA, name: azimuth, type: azimuth }
  - id: 042
    name: position_cartesian
    title: Calculated Position in Cartesian Coordinates
    clause: 5.2.5
    doc: East and north of the radar. This is the default step; a radar can be set to another by a power of two, and no record says so.
    group:
      - { id: X, name: x, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
      - { id: Y, name: y, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
  - { id: 050, name: mode_2, title: Mode-2 Code in Octal Representation, clause: 5.2.6, type: mode_2_code }
  - { id: 060, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator, clause: 5.2.7, type: code_confidence }
  - { id: 070, name: mode_3a, title: Mode-3/A Code in Octal Representation, clause: 5.2.8, type: mode_3a_code }
  - { id: 080, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator, clause: 5.2.9, type: code_confidence }
  - id: 090
    name: flight_level
    title: Mode-C Code in Binary Representation
    clause: 5.2.10
    doc: The pressure altitude in a reply.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: HGT, name: level, type: flight_level }
  - { id: 100, name: mode_c, title: Mode-C Code and Code Confidence Indicator, clause: 5.2.11, type: mode_c_reply }
  - id: 120
    name: doppler_speed
    title: Measured Radial Doppler Speed
    clause: 5.2.12
    doc: Speed along the line of sight. This is the default step; a radar can be set to another by a power of two.
    bits: 8
    signed: true
    lsb: 1/2^8
    unit: NM/s
  - { id: 130, name: plot_characteristics, title: Radar Plot Characteristics, clause: 5.2.13, doc: The sender defines these bits., repeat: fx, entry: plot_characteristic, bits: 7 }
  - { id: 131, name: received_power, clause: 5.2.14, bits: 8, signed: true, unit: dBm }
  - id: 141
    name: truncated_time
    title: Truncated Time of Day
    clause: 5.2.15
    doc: The UTC time of day modulo 512 s. The radar's CAT002 messages have the whole time.
    bits: 16
    lsb: 1/2^7
    unit: s
  - id: 150
    name: x_pulses
    title: Presence of X-Pulse
    clause: 5.2.16
    doc: Which replies had the X pulse.
    group:
      - { id: XA, name: mode_3a, bits: 1 }
      - { spare: 1 }
      - { id: XC, name: mode_c, bits: 1 }
      - { spare: 2 }
      - { id: X2, name: mode_2, bits: 1 }
      - { spare: 2 }
  - { id: 161, name: track_number, title: Track Plot Number, clause: 5.2.17, bits: 16 }
  - id: 170
    name: track_status
    clause: 5.2.18
    extended:
      - - { id: CON, name: tentative, doc: The track is not confirmed yet., bits: 1 }
        - { id: RAD, name: sensors, doc: What keeps the track up., bits: 1, values: { 0: psr, 1: ssr_or_combined } }
        - { id: MAN, name: manoeuvring, bits: 1 }
        - { id: DOU, name: doubtful_association, doc: The plot may belong to another track., bits: 1 }
        - { id: RDPC, name: chain, doc: Track numbers do not carry over when it changes., type: processing_chain }
        - { spare: 1 }
        - { id: GHO, name: ghost, doc: The track may come from a false target., bits: 1 }
      - - { id: TRE, name: last_report, doc: The track ends here., bits: 1 }
        - { spare: 6 }
  - { id: 200, name: velocity_polar, title: Calculated Track Velocity in Polar Coordinates, clause: 5.2.19, type: radar_velocity_polar }
  - { id: 210, name: track_quality, clause: 5.2.20, doc: The sender defines these bits., repeat: fx, entry: quality_indicator, bits: 7 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap_selector: 020/TYP
uaps:
  - name: plot
    doc: One detection.
    when: [0]
    items: [
      010, 020, 040, 070, 090, 130, 141,
      050, 120, 131, 080, 100, 060, 030,
      150, spare, spare, spare, spare, SP, rfs,
    ]
  - name: track
    doc: A target that the radar follows from scan to scan.
    when: [1]
    items: [
      010, 020, 161, 040, 042, 200, 070,
      090, 141, 130, 131, 120, 170, 210,
      050, 080, 100, 060, 030, SP, rfs,
      150,
    ]
rules:
  - { require: [020], clause: "5.3.2.2, 5.4.2.2" }
  - { require: [010], severity: warning, reason: in each record and not only the first of a block, clause: "5.3.2.1, 5.4.2.1" }
  - { when: { field: 020/TYP, in: [0] }, require: [040], reason: for plots, clause: 5.3.2.3 }
  - { require: [161], reason: for tracks, clause: 5.4.2.3 }
  - { unless: { field: 170/TRE, in: [1] }, require_any: [040, 042], reason: for tracks that go on, clause: 5.4.2.4 }
  - { nonzero: [030, 060, 080, 130, 150], clause: "5.3.2, 5.4.2" }
  - { nonzero: [170, 210], clause: 5.4.2 }
  - when:
      - { field: 100/QA1, in: [0] }
      - { field: 100/QA2, in: [0] }
      - { field: 100/QA4, in: [0] }
      - { field: 100/QB1, in: [0] }
      - { field: 100/QB2, in: [0] }
      - { field: 100/QB4, in: [0] }
      - { field: 100/QC1, in: [0] }
      - { field: 100/QC2, in: [0] }
      - { field: 100/QC4, in: [0] }
      - { field: 100/QD1, in: [0] }
      - { field: 100/QD2, in: [0] }
      - { field: 100/QD4, in: [0] }
    forbid: [100]
    reason: when no pulse is of low quality
    clause: "5.3.2.12, 5.4.2.16"
marks:
  sac: 010/SAC
  sic: 010/SIC
  range: 040/RHO
  azimuth: 040/THETA
  x: 042/X
  y: 042/Y
  height: 090/HGT
  track: 161
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
  flight_level: { field: 090/HGT, unless: [090/V, 090/G] }
  ground_speed: 200/GSP
  track_angle: 200/HDG
