# yaml-language-server: $schema=../schema.json
category: 48
content_of: expansion
edition: 1.11
date: 2022-12-07
basis: asterix_specs
sources: [the text of 1.9 for what it has]
title: Reserved expansion field of CAT048
types:
  - name: mode_5_time_offset
    doc: From I048/140 to the time of the position and height.
    bits: 8
    signed: true
    lsb: 1/2^7
    unit: s
  - name: x_pulses
    doc: Which replies had the X pulse.
    group:
      - { spare: 2 }
      - { id: XP, name: mode_5_pin, bits: 1 }
      - { id: X5, name: mode_5_data, bits: 1 }
      - { id: XC, name: mode_c, bits: 1 }
      - { id: X3, name: mode_3a, bits: 1 }
      - { id: X2, name: mode_2, bits: 1 }
      - { id: X1, name: mode_1, bits: 1 }
  - { name: predicted_range, bits: 16, lsb: 1/2^7, unit: NM }
presence_octets: 1
compound:
  - id: MD5
    name: mode_5
    title: Mode 5 Reports
    clause: 2.3
    doc: Mode 5 data with the older, 5-bit national origin.
    compound:
      - { id: SUM, name: summary, type: mode_5_summary }
      - id: PMN
        name: identity
        group:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: The platform identification number., bits: 14 }
          - { spare: 2 }
          - { id: NAV, name: national_origin_invalid, bits: 1 }
          - { id: NAT, name: national_origin, bits: 5 }
          - { spare: 2 }
          - { id: MIS, name: mission, bits: 6 }
      - { id: POS, name: position_wgs84, type: mode_5_position }
      - { id: GA, name: geometric_height, type: mode_5_height }
      - { id: EM1, name: extended_mode_1, type: extended_mode_1_code }
      - { id: TOS, name: time_offset, type: mode_5_time_offset }
      - { id: XP, name: x_pulses, type: x_pulses }
  - id: M5N
    name: mode_5_new_format
    title: "Mode 5 Reports, New Format"
    clause: 2.4
    doc: Mode 5 data with the 11-bit national origin of 2011.
    compound:
      - { id: SUM, name: summary, type: mode_5_summary }
      - id: PMN
        name: identity
        group:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: The platform identification number., bits: 14 }
          - { spare: 4 }
          - { id: NOV, name: national_origin_invalid, bits: 1 }
          - { id: NO, name: national_origin, bits: 11 }
      - { id: POS, name: position_wgs84, type: mode_5_position }
      - { id: GA, name: geometric_height, type: mode_5_height }
      - { id: EM1, name: extended_mode_1, type: extended_mode_1_code }
      - { id: TOS, name: time_offset, type: mode_5_time_offset }
      - { id: XP, name: x_pulses, type: x_pulses }
      - id: FOM
        name: position_accuracy
        group:
          - { spare: 3 }
          - { id: FOM, name: figure_of_merit, doc: As the transponder gives it., bits: 5 }
  - id: M4E
    name: mode_4
    title: Extended Mode 4 Report
    clause: 2.5
    doc: A finer result than that in I048/020.
    extended:
      - - { spare: 5 }
        - id: FOEFRI
          name: classification
          bits: 2
          values: { 0: not_interrogated, 1: possibly_friendly, 2: probably_friendly, 3: friendly }
  - id: RPC
    name: psr_characteristics
    title: Radar Plot Characteristics
    clause: 2.6
    doc: What I048/130 does not say about a primary plot.
    compound:
      - { id: SCO, name: score, doc: How many echoes make up the plot., bits: 8 }
      - { id: SRC, name: signal_to_clutter, aliases: [SCR], bits: 16, lsb: 1/10, unit: dB, min: 1/10, max: 2550 }
      - { id: RW, name: range_width, doc: From the nearest echo to the farthest., bits: 16, lsb: 1/2^8, unit: NM }
      - { id: AR, name: ambiguous_range, doc: The time between pulses as a distance., bits: 16, lsb: 1/2^8, unit: NM }
  - id: ERR
    name: extended_range
    title: Extended Range Report
    clause: 2.7
    doc: Takes the place of the range in I048/040 from 256 NM on.
    bits: 24
    lsb: 1/2^8
    unit: NM
    min: 256
    max: 65535
  - id: RTC
    name: track_characteristics
    compound:
      - id: PTL
        name: plot_link
        doc: The plot that updated the track, and what it was made of.
        group:
          - { spare: 3 }
          - { id: SCN, name: from_cluster_network, bits: 1 }
          - { id: RC, name: has_roll_call, bits: 1 }
          - { id: AC, name: has_all_call, bits: 1 }
          - { id: SSR, name: has_ssr, bits: 1 }
          - { id: PSR, name: has_psr, bits: 1 }
          - { id: PLOTNR, name: plot_number, bits: 16 }
      - { id: ATL, name: ads_b_links, doc: The numbers of the ADS-B reports that go with the track., repeat: count, entry: ads_b_link, bits: 16 }
      - { id: TRN, name: turn_probability, bits: 8, unit: "%", max: 100 }
      - id: NPP
        name: next_position
        doc: Where the next scan should find the target, with a window for manoeuvres and one for noise.
        group:
          - { id: PREDRHO, name: range, type: predicted_range }
          - { id: PREDTHETA, name: azimuth, type: azimuth }
          - { id: EVOLRHOSTART, name: manoeuvre_start_range, type: predicted_range }
          - { id: EVOLRHOEND, name: manoeuvre_end_range, type: predicted_range }
          - { id: EVOLTHETASTART, name: manoeuvre_start_azimuth, type: azimuth }
          - { id: EVOLTHETAEND, name: manoeuvre_end_azimuth, type: azimuth }
          - { id: NOISERHOSTART, name: noise_start_range, type: predicted_range }
          - { id: NOISERHOEND, name: noise_end_range, type: predicted_range }
          - { id: NOISETHETASTART, name: noise_start_azimuth, type: azimuth }
          - { id: NOISETHETAEND, name: noise_end_azimuth, type: azimuth }
          - { id: PREDTIME, name: time_offset, doc: From I048/140 to that detection., bits: 16, lsb: 1/2^7, unit: s }
      - id: DLK
        name: data_link_messages
        doc: The exchanges with the aircraft in this scan.
        repeat: count
        entry: data_link_message
        group:
          - id: TYPE
            name: protocol
            bits: 4
            values:
              0: mode_a_surveillance
              1: comm_a
              2: ground_initiated_comm_b
              3: air_initiated_comm_b
              4: broadcast_comm_b
              5: comm_c
              6: comm_d
          - { id: ORIGIN, name: origin, bits: 2, values: { 0: previous_scan, 1: current_scan, 2: requested_by_transponder } }
          - { id: STATE, name: state, bits: 2, values: { 0: in_progress, 1: completed, 2: cancelled } }
      - id: LCK
        name: lockout
        group:
          - { id: LS, name: locked_out, doc: This radar has told the target to ignore its all-calls., bits: 1 }
          - { id: LOCTIM, name: time_left, bits: 15, unit: ms }
      - id: TC
        name: transient_codes
        doc: Codes in the latest plots that differ from the track's. A code whose count of scans is 0 means nothing.
        group:
          - { spare: 7 }
          - { id: TCOUNT1, name: mode_1_scans, bits: 4 }
          - { id: TCODE1, name: mode_1, bits: 5 }
          - { id: TCOUNT2, name: mode_2_scans, bits: 4 }
          - { id: TCODE2, name: mode_2, type: squawk }
          - { id: TCOUNT3, name: mode_3a_scans, bits: 4 }
          - { id: TCODE3, name: mode_3a, type: squawk }
      - id: TLC
        name: life_cycle
        group:
          - id: ACQI
            name: stage
            bits: 2
            values: { 0: tentative_one_plot, 1: tentative_several_plots, 2: preconfirmed, 3: confirmed }
          - { id: TRKUPDCTR, name: update_count, bits: 14 }
          - { id: LASTTRKUPD, name: time_since_update, bits: 16, unit: ms }
      - id: ASI
        name: adjacent_sensors
        doc: Other radars of the cluster that report this address.
        repeat: count
        entry: adjacent_sensor
        group:
          - { id: SACADJS, name: sac, bits: 8 }
          - { id: SICADJS, name: sic, bits: 8 }
          - { id: TIMEOFDAYSCN, name: truncated_time, doc: "The UTC time of its data, in a field that holds only 512 s.", bits: 16, lsb: 1/2^7, unit: s }
          - { id: DATAUSE, name: data_use, doc: Whether the tracker took its data., bits: 7, values: { 0: used, 1: not_used } }
          - { id: DRNA, name: has_duplicate_address_number, bits: 1 }
          - { id: DRN, name: duplicate_address_number, doc: Tells apart aircraft that have the same address., bits: 16 }
      - id: TES
        name: extrapolation_source
        bits: 8
        values: { 0: radar_tracker, 1: integrated_ads_b, 2: external_ads_b, 3: cluster_network }
      - id: IR
        name: identity_request
        group:
          - { id: IR, name: requested, doc: The radar asked for the Mode 3/A code in this scan., bits: 1 }
          - { id: M3A, name: mode_3a_age, bits: 7, unit: s }
  - id: CPC
    name: common_characteristics
    doc: Numbers that tie plots, replies and scans together.
    compound:
      - { id: PNB, name: plot_number, bits: 16 }
      - id: RPL
        name: reply_links
        doc: The replies that make up the plot.
        repeat: count
        entry: reply_link
        group:
          - { id: TYPE, name: kind, bits: 8, values: { 0: psr_echo, 1: ssr, 2: all_call, 3: roll_call } }
          - { id: REPLYNBR, name: number, bits: 16 }
      - { id: SNB, name: scan_number, doc: "Goes up by one at north, and starts again after 127.", bits: 8, min: 1, max: 127 }
      - id: DATE
        name: date
        doc: The UTC date, one decimal digit in each field.
        group:
          - { id: Y1, name: year_thousands, bits: 4, max: 9 }
          - { id: Y2, name: year_hundreds, bits: 4, max: 9 }
          - { id: Y3, name: year_tens, bits: 4, max: 9 }
          - { id: Y4, name: year_ones, bits: 4, max: 9 }
          - { id: M1, name: month_tens, bits: 4, max: 1 }
          - { id: M2, name: month_ones, bits: 4, max: 9 }
          - { id: D1, name: day_tens, bits: 4, max: 3 }
          - { id: D2, name: day_ones, bits: 4, max: 9 }
