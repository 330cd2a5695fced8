# yaml-language-server: $schema=../schema.json
category: 2
edition: 1.0
date: 1997-11-01
basis: change_record
sources: [CAT002 1.1]
title: Antenna timing and status of one radar, in the format that came before CAT034
items:
  - id: 000
    name: message_type
    clause: 5.2.1
    bits: 8
    manufacturer_codes: [128..255]
    values: { 1: north_marker, 2: sector_crossing, 3: south_marker, 8: blind_zone_filter_on, 9: blind_zone_filter_off }
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.2, type: data_source }
  - { id: 020, name: sector_azimuth, title: Sector Number, clause: 5.2.3, type: sector_azimuth }
  - { id: 030, name: time_of_day, clause: 5.2.4, type: time_of_day }
  - { id: 041, name: rotation_period, title: Antenna Rotation Speed, clause: 5.2.5, type: rotation_period }
  - { id: 050, name: system_status, title: Station Configuration Status, clause: 5.2.6, doc: The sender defines these bits., repeat: fx, entry: status_indicator, bits: 7 }
  - { id: 060, name: processing_mode, title: Station Processing Mode, clause: 5.2.7, doc: The sender defines these bits., repeat: fx, entry: mode_indicator, bits: 7 }
  - id: 070
    name: plot_counts
    title: Plot Count Values
    clause: 5.2.8
    doc: How many plots of each kind the last scan or sector gave.
    repeat: count
    entry: plot_count
    group:
      - { id: A, name: antenna, type: antenna }
      - { id: IDENT, name: kind, bits: 5, values: { 1: psr, 2: ssr, 3: ssr_and_psr } }
      - { id: COUNTER, name: count, bits: 10 }
  - id: 080
    name: warnings
    title: Warning/Error Conditions
    clause: 5.2.9
    doc: Codes for faults of the radar itself. Those from 64 on are the sender's own.
    repeat: fx
    entry: warning
    bits: 7
  - id: 090
    name: collimation_error
    clause: 5.2.10
    doc: How far primary plots lie from their SSR plots on average.
    group:
      - { id: RE, name: range, bits: 8, signed: true, lsb: 1/2^7, unit: NM }
      - id: AE
        name: azimuth
        doc: This is the default step; a radar can be set to another by a power of two.
        bits: 8
        signed: true
        lsb: 360/2^14
        unit: deg
  - id: 100
    name: polar_window
    title: Dynamic Window - Type 1
    clause: 5.2.11
    doc: The area of the filter that the message type names.
    group:
      - { id: RS, name: start_range, bits: 16, lsb: 1/2^7, unit: NM }
      - { id: RE, name: end_range, bits: 16, lsb: 1/2^7, unit: NM }
      - { id: TS, name: start_azimuth, type: azimuth }
      - { id: TE, name: end_azimuth, type: azimuth }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 020, 030, 041, 050, 060, 070, 100, 090, 080, spare, SP, rfs]
rules:
  - { require: [010], clause: 5.3.2.2 }
  - { require: [000], clause: 5.3.2.3 }
  - { when: { field: 000, in: [2] }, require: [020], reason: in a sector crossing, clause: 5.3.2.4 }
  - { when: { field: 000, not_in: [2] }, forbid: [020], reason: outside a sector crossing, clause: 5.3.2.4 }
  - { when: { field: 000, in: [8] }, require: [100], reason: when a filter is switched on, clause: 5.3.2.10 }
  - { when: { field: 000, in: [8, 9] }, forbid: [050, 060, 080], reason: in a message about a filter, clause: 5.3.2 }
  - { when: { field: 000, in: [3, 8, 9] }, forbid: [041, 070, 090], reason: outside a north marker or sector 0, clause: 5.3.2 }
  - when: [{ field: 000, in: [2] }, { field: 020, not_in: [0] }]
    forbid: [041, 070, 090]
    reason: in a sector other than 0
    clause: 5.3.2
  - { nonzero: [050, 060, 080], clause: 5.3.2 }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 030
status:
  # What 050 and 060 mean is up to the sender. A north marker without 080 ends a warning.
  - part: Radar
    unless: { field: 000, not_in: [1], unless: { field: 080, not_in: [0] } }
    good: { field: 000, in: [1], says: no warnings }
    warning: { field: 080, not_in: [0] }
