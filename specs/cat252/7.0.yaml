# yaml-language-server: $schema=../schema.json
category: 252
edition: 7.0
default: fallback
title: Connections to ARTAS, and the control of its services
doc: The edition is the version of ARTAS' interface.
basis: decoders
sources: [CroatiaControl's asterix, jASTERIX]
types:
  - name: level_limit
    group:
      - { spare: 2 }
      - { id: FL, name: level, type: flight_level }
  - { name: airport, doc: An ICAO code., bits: 32, text: ascii }
  - { name: sensor_period, bits: 16, unit: s, min: 4, max: 3600 }
  - name: range_bias_threshold
    group:
      - { spare: 5 }
      - { id: BIAS, name: change, bits: 11, lsb: 1/2^7, unit: NM }
  - name: range_gain_threshold
    group:
      - { spare: 4 }
      - { id: GAIN, name: change, bits: 20, lsb: 1e-6, max: 1 }
  - { name: azimuth_bias_threshold, bits: 16, lsb: 360/2^16, unit: deg }
  - name: connection_outcome
    bits: 5
    values:
      0: ended_by_user
      1: ended_by_overload
      2: ended_by_operator
      3: ended_by_contingency
      4: too_many_users
      5: bad_connection_id
      6: bad_area_point
      7: bad_level_limits
      8: area_lines_cross
      9: point_outside_maximum_area
      10: too_few_points
      11: too_many_points
      12: bad_scaling_factor
      13: both_value_and_default
      14: bad_syntax
      15: bad_role
      16: bad_interface_version
      17: bad_access_key
      18: bad_maximum_area_limits
      19: bad_service_id
      20: level_outside_maximum_area
      21: barred_by_operator
      22: ended_for_lack_of_services
      23: bad_default_options
      24: not_connected
      25: maximum_area_lines_cross
      26: default_area_outside_maximum
      27: unit_area_outside_maximum
      28: already_connected
  - name: service_outcome
    bits: 11
    values:
      1: degraded
      2: degradation_ended
      3: main_radar_out_of_service
      4: interrupted_by_operator
      5: interrupted_by_contingency
      6: ready_after_contingency
      7: accepted
      8: refused_by_overload
      9: too_many_services
      10: service_id_in_use
      11: bad_service_id
      12: bad_area_point
      13: bad_level_limits
      14: area_lines_cross
      15: point_outside_user_area
      16: too_few_points
      17: too_many_points
      18: too_many_call_signs
      19: bad_call_sign
      20: too_many_track_numbers
      21: bad_track_number
      22: too_many_addresses
      23: too_many_aircraft_ids
      24: bad_aircraft_id
      25: too_many_code_families
      26: too_many_departure_airports
      27: bad_departure_airport
      28: too_many_destination_airports
      29: bad_destination_airport
      30: too_many_aircraft_types
      31: bad_aircraft_type
      32: bad_control_position
      33: bad_category_selector
      34: periodic_and_aperiodic_mixed
      35: update_period_too_short
      36: update_period_too_long
      37: scan_period_too_short
      38: scan_period_too_long
      39: extra_delay_too_long
      40: flow_limit_too_low
      41: flow_limit_too_high
      42: unknown_main_radar
      43: no_background_service
      44: several_background_services
      45: bad_syntax
      46: too_many_synchronised_services
      47: main_radar_outside_user_area
      48: unknown_service
      49: area_and_other_selectors_mixed
      50: too_many_excluded_areas
      51: too_many_excluded_layers
      52: area_already_excluded
      53: too_many_subareas
      54: too_many_subarea_layers
      55: already_interrupted
      56: already_active
      57: stopped_by_operator
      58: ended_by_operator
      59: user_main_radar_failed
      60: bad_trigger_events
      61: bad_item_selector
      62: item_and_track_selectors_mixed
      63: bad_update_level_limits
      64: update_area_lines_cross
      65: update_no_longer_possible
      66: no_initial_service
      67: background_service_interrupted
      68: complementary_service_undefined
      69: bad_background_state
      70: bad_background_type
      71: bad_connection_number
      72: bad_service_type
      73: not_connected
      74: restarted_by_operator
      75: refresh_period_too_short
      76: batch_period_too_short
      77: update_period_below_scan_period
      78: main_radar_operational
      79: main_radar_degraded
      80: continuity_interrupted
      81: continuity_restarted
      82: subarea_outside_unit_area
      83: synchronised_on_backup_radar
      84: synchronised_on_main_radar
      85: main_and_backup_radars_failed
      86: unknown_backup_radar
      87: bad_radar_synchronisation
      88: unknown_sensor
      89: bad_refresh_period
      90: bad_time_bias_threshold
      91: bad_ssr_range_bias_threshold
      92: bad_ssr_range_gain_threshold
      93: bad_psr_range_bias_threshold
      94: bad_psr_range_gain_threshold
      95: too_many_sensors
      96: sensor_service_undefined
items:
  - { id: 010, name: server, title: Server Identification Tag, doc: The tracker., type: data_source }
  - { id: 015, name: user_number, doc: The number under which the tracker knows the other party., bits: 16 }
  - { id: 020, name: time_of_day, title: Time of Message, doc: When the record was put together., type: time_of_day }
  - id: 035
    name: message_type
    title: Type of Message
    group:
      - { id: FAMILY, name: family, bits: 4, values: { 1: connection, 2: track_service, 3: server, 4: sensor_service } }
      - id: NATURE
        name: event
        bits: 4
        depends_on: FAMILY
        cases:
          - { when: 1, name: connection, values: { 1: connect, 2: disconnect, 3: report } }
          - when: 2
            name: track_service
            values:
              1: define_background
              2: define_synchronised_complementary
              3: define_independent_complementary
              4: stop_tracks_or_items
              5: start_tracks_or_items
              6: interrupt
              7: restart
              8: end
          - { when: 3, name: server, values: { 1: status, 2: track_service_report, 3: sensor_service_report } }
          - { when: 4, name: sensor_service, values: { 1: define, 2: interrupt, 3: restart, 4: end } }

  # Connections
  - { id: 040, name: access_key, doc: The user's password., bits: 64, text: ascii }
  - id: 045
    name: role_and_version
    group:
      - { id: ROLE, name: role, bits: 2, values: { 0: undefined, 1: development, 2: evaluation, 3: operational } }
      - { id: VERSION, name: interface_version, bits: 6 }
  - id: 050
    name: connection_options
    group:
      - id: UDI
        name: area
        doc: Where the user's area of interest comes from.
        bits: 2
        values: { 0: database, 1: same_as_tracker, 2: in_request }
      - { id: UPP, name: has_upper_limit, bits: 1 }
      - { id: LOW, name: has_lower_limit, bits: 1 }
      - { id: FPP, name: has_flight_plan_source, bits: 1 }
      - { spare: 3 }
  - id: 060
    name: area
    title: Geographical Area
    doc: The corners of an area.
    repeat: count
    entry: corner
    group:
      - { id: NS, name: south, bits: 1 }
      - { id: LATD, name: latitude_degrees, bits: 7, max: 90 }
      - { spare: 2 }
      - { id: LATM, name: latitude_minutes, bits: 6, max: 59 }
      - { spare: 2 }
      - { id: LATS, name: latitude_seconds, bits: 6, max: 59 }
      - { id: LOND, name: longitude_degrees, bits: 8, max: 180 }
      - { id: EW, name: west, bits: 1 }
      - { spare: 1 }
      - { id: LONM, name: longitude_minutes, bits: 6, max: 59 }
      - { spare: 2 }
      - { id: LONS, name: longitude_seconds, bits: 6, max: 59 }
  - { id: 070, name: lower_limit, type: level_limit }
  - { id: 080, name: upper_limit, type: level_limit }
  - { id: 090, name: flight_plan_source, doc: The system whose plans the user prefers., type: data_source }
  - id: 100
    name: connection_reports
    title: Connection Related Report
    repeat: count
    entry: connection_report
    group:
      - id: NATURE
        name: event
        bits: 3
        values: { 0: connected, 1: status, 2: connection_refused, 3: bad_defaults, 4: disconnected, 5: disconnection_refused }
      - { id: CODE, name: outcome, type: connection_outcome }
  - id: 340
    name: scaling
    title: Scaling Factor
    group:
      - { id: SF, name: coarse_position, doc: I030/100 is to count in 1/32 NM in place of 1/64., bits: 1 }
      - { spare: 7 }

  # Services
  - id: 110
    name: services
    title: Service Identification
    doc: Which service the record is about.
    extended:
      - - { spare: 5 }
        - { id: BS, name: background, bits: 1 }
        - { id: C1, name: complementary_1, bits: 1 }
      - - { id: C2, name: complementary_2, bits: 1 }
        - { id: C3, name: complementary_3, bits: 1 }
        - { id: C4, name: complementary_4, bits: 1 }
        - { id: C5, name: complementary_5, bits: 1 }
        - { spare: 3 }
  - id: 330
    name: service_reports
    title: Service Related Report
    repeat: count
    entry: service_report
    group:
      - id: NATURE
        name: event
        bits: 5
        values:
          0: server_status
          1: service_requested
          2: stop_requested
          3: start_requested
          4: interruption_requested
          5: restart_requested
          6: end_requested
          7: bad_default_service
          8: synchronisation
      - id: CODE
        name: detail
        bits: 11
        depends_on: NATURE
        cases:
          - { when: [0, 1, 2, 3, 4, 5, 6, 7], name: outcome, type: service_outcome }
          - { when: 8, name: batch_or_sector }

  # Which tracks and items a service sends
  - { id: 120, name: call_signs, doc: Those of flight plans., repeat: count, entry: flight_plan_call_sign, bits: 56, text: ascii }
  - { id: 130, name: track_numbers, repeat: count, entry: track_number, bits: 16 }
  - { id: 135, name: target_addresses, repeat: count, entry: target_address, type: aircraft_address }
  - { id: 137, name: aircraft_ids, doc: The call signs that aircraft report., repeat: count, entry: aircraft_id, type: call_sign }
  - id: 140
    name: code_families
    repeat: count
    entry: code_family
    group:
      - { id: W1, name: any_first_digit, bits: 1 }
      - { id: W2, name: any_second_digit, bits: 1 }
      - { id: W3, name: any_third_digit, bits: 1 }
      - { id: W4, name: any_fourth_digit, bits: 1 }
      - { id: MODE3A, name: code, type: squawk }
  - { id: 150, name: departure_airports, repeat: count, entry: departure_airport, type: airport }
  - { id: 160, name: destination_airports, repeat: count, entry: destination_airport, type: airport }
  - { id: 170, name: aircraft_types, repeat: count, entry: aircraft_type, bits: 32, text: ascii }
  - { id: 190, name: control_position, type: control_position }
  - id: 200
    name: track_categories
    title: Track/Flight Categories Selector
    group:
      - { id: TYP, name: origin, bits: 2, values: { 0: live, 1: simulated, 2: both } }
      - { id: DETECT, name: detections, doc: One bit for each kind of sensor report., bits: 5 }
      - { id: VALTI, name: heights, bits: 2, values: { 0: any, 1: with_flight_level, 2: with_assumed_height } }
      - { id: STCOR, name: flight_plans, bits: 2, values: { 0: any, 1: correlated, 2: uncorrelated } }
      - { id: TNT, name: omit_tentative, bits: 1 }
      - { id: SPI, name: omit_spi, bits: 1 }
      - { id: ME, name: omit_military_emergency, bits: 1 }
      - { id: TRAF, name: traffic, bits: 2, values: { 0: any, 1: general, 2: operational } }
      - id: FCAT
        name: flight_rules
        doc: From the left, a bit each for IFR, VFR and controlled VFR.
        caution: Decoders disagree on what a set bit means. It selects in jASTERIX, and leaves out in CroatiaControl's.
        bits: 3
      - { id: NVD, name: omit_vdl4, bits: 1 }
      - { id: NUA, name: omit_uat, bits: 1 }
      - { id: NES, name: omit_extended_squitter, bits: 1 }
      - { id: SBL, name: send_blunders, bits: 1 }
      - { spare: 9 }
  - id: 210
    name: track_items
    title: Item Selector
    doc: One bit for each item or subitem to send. They have no names here, since those of CAT030 and of CAT062 differ.
    repeat: fx
    entry: item_mask
    bits: 15

  # When a service sends a track
  - id: 220
    name: cycle
    title: Cyclical Update Characteristics
    group:
      - { spare: 1 }
      - { id: MSD, name: scan_by_row, doc: Otherwise by column., bits: 1 }
      - id: SCAN
        name: scan_period
        doc: The time to go through the whole area.
        caution: &periods Decoders disagree on the unit. It is batch periods in jASTERIX, and seconds in CroatiaControl's.
        bits: 6
      - { id: BATCH, name: batch_period, bits: 4, lsb: 1/10, unit: s }
      - { id: UPDATE, name: update_period, doc: The time from one scan to the next., caution: *periods, bits: 12 }
      - { spare: 2 }
      - { id: DELAY, name: extra_delay, doc: How much further to extrapolate., bits: 6, lsb: 1/10, unit: s }
      - { spare: 1 }
      - { id: MAXFLOW, name: flow_limit, bits: 7, unit: kB/s }
  - id: 230
    name: radar_synchronisation
    doc: The radar whose turning sets the pace, and its backup.
    extended:
      - - { id: MSAC, name: main_sac, bits: 8 }
        - { id: MSIC, name: main_sic, bits: 8 }
        - { id: NOP, name: send_without_plot, doc: A track is sent even where the radar missed it., bits: 1 }
        - { spare: 6 }
      - - { id: BSAC, name: backup_sac, bits: 8 }
        - { id: BSIC, name: backup_sic, bits: 8 }
        - { spare: 7 }
  - id: 240
    name: trigger_events
    title: Discrete Parameters Flags
    doc: The changes on which a track is sent.
    extended:
      - - { id: TLF, name: life, doc: "It begins, ends or gets no plot.", bits: 1 }
        - { id: TNB, name: composed_track_number, bits: 1 }
        - { id: TQY, name: track_quality, bits: 1 }
        - { id: PLN, name: flight_plan, bits: 1 }
        - { id: M3A, name: mode_3a, bits: 1 }
        - { id: MO2, name: mode_2, bits: 1 }
        - { id: COR, name: correlation, bits: 1 }
        - { id: SPE, name: emergency_squawk, bits: 1 }
        - { id: MOF, name: movement, bits: 1 }
        - { id: ETU, name: every_update, bits: 1 }
        - { spare: 5 }
  - { id: 250, name: movement_probability_threshold, bits: 8, lsb: 1/2^2, unit: "%" }
  - { id: 255, name: vertical_rate_threshold, bits: 16, lsb: 6000/2^10, unit: ft/min }
  - { id: 260, name: position_threshold, doc: Measured from where the last report would put the track., bits: 8, lsb: 1/2^6, unit: NM }
  - { id: 265, name: turn_rate_threshold, bits: 8, lsb: 1/2^2, unit: deg/s }
  - { id: 270, name: heading_threshold, bits: 8, lsb: 360/2^14, unit: deg }
  - { id: 280, name: speed_threshold, bits: 8, unit: kt }
  - { id: 290, name: altitude_threshold, bits: 8, lsb: 1/2^2, unit: FL }
  - { id: 300, name: accuracy_factor, title: Factor K, doc: A change counts once it is this many times the tracker's own error., bits: 8, lsb: 1/2^3 }
  - { id: 310, name: refresh_period, doc: How often a track is sent that does not change., bits: 8, unit: s }
  - { id: 320, name: shortest_period, doc: The least time between two reports of a track., bits: 8, unit: s }

  # The service that reports on sensors
  - { id: 350, name: sensors, repeat: count, entry: sensor, type: data_source }
  - { id: 360, name: sensor_items, title: Sensor Item Selector, doc: "From the left, one bit for each item of CAT031 or CAT063 to send.", bits: 16 }
  - { id: 370, name: sensor_update_period, type: sensor_period }
  - { id: 400, name: sensor_refresh_period, doc: How often a sensor is reported that does not change., type: sensor_period }
  - id: 410
    name: sensor_trigger_events
    group:
      - { id: SSC, name: status, doc: A change of status is reported., bits: 1 }
      - { spare: 7 }
  - id: 420
    name: time_bias_threshold
    group:
      - { spare: 2 }
      - { id: TSB, name: change, bits: 14, unit: ms, max: 10000 }
  - { id: 430, name: ssr_range_bias_threshold, type: range_bias_threshold }
  - { id: 440, name: ssr_range_gain_threshold, type: range_gain_threshold }
  - { id: 450, name: ssr_azimuth_bias_threshold, type: azimuth_bias_threshold }
  - { id: 460, name: psr_range_bias_threshold, type: range_bias_threshold }
  - { id: 470, name: psr_range_gain_threshold, type: range_gain_threshold }
  - { id: 480, name: psr_azimuth_bias_threshold, type: azimuth_bias_threshold }
  - { id: RE, name: expansion, explicit: expansion }
uap_selector: 035/FAMILY
uaps:
  - name: connection
    when: 1
    items: [010, 015, 020, 035, 100, 040, 045, 050, 060, 070, 080, 090, 340, RE]
  - name: service
    when: [2, 3, 4]
    doc: Requests for a service, and the tracker's reports on it.
    items: [
      010, 015, 020, 035, 110, 330, 210,
      220, 200, 130, 140, 120, 150, 160,
      060, 170, 190, 230, 320, 310, 240,
      270, 280, 290, 260, 250, 300, 255,
      265, 070, 080, 135, 137, 350, 360,
      370, 400, 410, 420, 430, 440, 450,
      460, 470, 480,
    ]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 020
