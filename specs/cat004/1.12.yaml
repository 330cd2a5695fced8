# yaml-language-server: $schema=../schema.json
category: 4
edition: 1.12
date: 2020-10-28
basis: decoders
sources: [asterix-specs, asterix-decoder]
title: Alerts and status of safety nets
types:
  - { name: duration, bits: 24, lsb: 1/2^7, unit: s }
  - { name: threshold_time, doc: Time to the runway threshold., bits: 24, signed: true, lsb: 1/2^7, unit: s }
  - name: threshold_distance
    doc: Distance to the runway threshold.
    caution: Read as unsigned, as asterix-specs and SDDL do; asterix-decoder and jASTERIX read a sign. From 16384 m on it may mean 32768 m less.
    bits: 16
    lsb: 1/2
    unit: m
  - { name: vertical_separation, bits: 16, lsb: 25, unit: ft }
  - { name: conflict_altitude, doc: It means nothing in message types 33 to 35 and 37., bits: 16, signed: true, lsb: 25, unit: ft, min: -1500, max: 150000 }
  - name: conflict_position_wgs84
    doc: Where the aircraft is predicted to be in the conflict. In message types 33 to 35 and 37, the place of the spacing marker.
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -180, below: 180 }
      - { id: ALT, name: altitude, type: conflict_altitude }
  - name: conflict_position_cartesian
    doc: Where the aircraft is predicted to be as the conflict starts. In message types 33 to 35 and 37, the place of the spacing marker.
    group:
      - { id: X, name: x, bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Y, name: y, bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Z, name: altitude, type: conflict_altitude }
  - name: aircraft_characteristics
    extended:
      - - { id: GATOAT, name: traffic, type: traffic_kind }
        - { id: FR1FR2, name: flight_rules, type: flight_rules }
        - { id: RVSM, name: rvsm, type: rvsm_status }
        - { id: HPR, name: high_priority, bits: 1 }
      - - { id: CDM, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: invalid } }
        - { id: PRI, name: primary_target, bits: 1 }
        - { id: GV, name: ground_vehicle, bits: 1 }
        - { spare: 3 }
  - name: plan_number
    group:
      - { spare: 5 }
      - { id: NBR, name: number, bits: 27, max: 99999999 }
  - { name: runway_clearance, doc: The other of two conflicting clearances., bits: 3, values: { 0: line_up, 1: cross_or_enter, 2: take_off, 3: landing } }
  - { name: apron_clearance, doc: The other of two conflicting clearances., bits: 3, values: { 0: push_back, 1: taxi } }
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      1: { name: alive, doc: The periodic status of the system. }
      2: { name: route_longitudinal_deviation, doc: Known as RAMLD. }
      3: { name: route_heading_deviation, doc: Known as RAMHD. }
      4: { name: minimum_safe_altitude, doc: Known as MSAW. }
      5: { name: area_proximity, doc: Known as APW. }
      6: { name: cleared_level_deviation, doc: Known as CLAM. }
      7: { name: short_term_conflict, doc: Known as STCA. }
      8: { name: approach_path_deviation, doc: Known as APM. }
      9: { name: runway_arrival_conflict, doc: Known as RIMCAS ALM. }
      10: { name: wrong_runway, doc: Known as RIMCAS WRA. }
      11: { name: opposite_traffic, doc: Known as RIMCAS OTA. }
      12: { name: runway_departure_conflict, doc: Known as RIMCAS RDM. }
      13: { name: crossing_conflict, doc: Known as RIMCAS RCM. }
      14: { name: taxiway_separation, doc: Known as RIMCAS TSM. }
      15: { name: unauthorised_taxiing, doc: Known as RIMCAS UTMM. }
      16: { name: stop_bar_overrun, doc: Known as RIMCAS SBOA. }
      17: { name: end_of_conflict, doc: Known as EOC. }
      18: { name: resolution_advisory, doc: Known as ACASRA. }
      19: { name: near_term_conflict, doc: Known as NTCA. }
      20: { name: pressure_setting_deviation, doc: Known as DBPSM. }
      21: { name: speed_deviation, doc: Known as SAM. }
      22: { name: outside_controlled_airspace, doc: Known as OCAT. }
      23: { name: vertical_conflict, doc: Known as VCD. }
      24: { name: vertical_rate_deviation, doc: Known as VRAM. }
      25: { name: cleared_heading_deviation, doc: Known as CHAM. }
      26: { name: selected_altitude_deviation, doc: Known as DSAM. }
      27: { name: holding_deviation, doc: Known as HAM. }
      28: { name: vertical_path_deviation, doc: Known as VPM. }
      29: { name: taxiway_traffic, doc: Known as RIMCAS TTA. }
      30: { name: close_runway, doc: Known as RIMCAS CRA. }
      31: { name: runway_separation, doc: Known as RIMCAS ASM. }
      32: { name: ils_area_violation, doc: Known as RIMCAS IAVM. }
      33: { name: final_target_distance, doc: Known as FTD. }
      34: { name: initial_target_distance, doc: Known as ITD. }
      35: { name: wake_indicator_infringement, doc: Known as IIA. }
      36: { name: sequence_warning, doc: Known as SQW. }
      37: { name: catch_up, doc: Known as CUW. }
      38: { name: conflicting_clearances, doc: Known as CATC. }
      39: { name: no_clearance, doc: Known as NOCLR. }
      40: { name: not_moving, doc: Known as NOMOV. }
      41: { name: no_handover, doc: Known as NOH. }
      42: { name: wrong_runway_or_taxiway_type, doc: Known as WRTY. }
      43: { name: stand_occupied, doc: Known as STOCC. }
      44: { name: ongoing_alert, doc: Known as ONGOING. }
      97: { name: lost_track, doc: Known as LTW. }
      98: { name: holding_volume_infringement, doc: Known as HVI. }
      99: { name: airspace_infringement, doc: Known as AIW. }
  - { id: 010, name: data_source, title: Data Source Identifier, doc: The safety net server., type: data_source }
  - { id: 015, name: trackers, title: SDPS Identifier, doc: The systems that the tracks come from., repeat: count, entry: tracker, type: data_source }
  - { id: 020, name: time_of_day, title: Time of Message, type: time_of_day }
  - { id: 030, name: first_track_number, title: Track Number 1, doc: "In spacing messages, the aircraft that follows.", bits: 16 }
  - { id: 035, name: second_track_number, title: Track Number 2, doc: "In spacing messages, the aircraft that leads.", bits: 16 }
  - { id: 040, name: alert_id, title: Alert Identifier, doc: The server's number for the alert., bits: 16 }
  - id: 045
    name: alert_status
    group:
      - { spare: 4 }
      - { id: STAT, name: state, bits: 3 }
      - { spare: 1 }
  - id: 060
    name: system_status
    title: Safety Net Function and System Status
    doc: Which safety nets are running, and three faults of the system. A net that is not running has failed or is not installed.
    extended:
      - - { id: MRVA, name: minimum_vectoring_altitude, bits: 1 }
        - { id: RAMLD, name: route_longitudinal_deviation, bits: 1 }
        - { id: RAMHD, name: route_heading_deviation, bits: 1 }
        - { id: MSAW, name: minimum_safe_altitude, bits: 1 }
        - { id: APW, name: area_proximity, bits: 1 }
        - { id: CLAM, name: cleared_level_deviation, bits: 1 }
        - { id: STCA, name: short_term_conflict, bits: 1 }
      - - { id: APM, name: approach_path_deviation, bits: 1 }
        - { id: RIMCA, name: runway_incursion, bits: 1 }
        - { id: ACASRA, name: resolution_advisory, bits: 1 }
        - { id: NTCA, name: near_term_conflict, bits: 1 }
        - { id: DG, name: degraded, doc: "A fault: a sensor's data is missing.", bits: 1 }
        - { id: OF, name: overflowed, doc: "A fault: there are so many alerts that some may be dropped.", bits: 1 }
        - { id: OL, name: overloaded, doc: "A fault: there are so many alerts that they may be wrong.", bits: 1 }
      - - { id: AIW, name: airspace_infringement, bits: 1 }
        - { id: PAIW, name: predicted_airspace_infringement, bits: 1 }
        - { id: OCAT, name: outside_controlled_airspace, bits: 1 }
        - { id: SAM, name: speed_deviation, bits: 1 }
        - { id: VCD, name: vertical_conflict, bits: 1 }
        - { id: CHAM, name: cleared_heading_deviation, bits: 1 }
        - { id: DSAM, name: selected_altitude_deviation, bits: 1 }
      - - { id: DBPSMARR, name: pressure_setting_on_arrival, bits: 1 }
        - { id: DBPSMDEP, name: pressure_setting_on_departure, bits: 1 }
        - { id: DBPSMTL, name: pressure_setting_above_transition, bits: 1 }
        - { id: VRAMCRM, name: cleared_vertical_rate, bits: 1 }
        - { id: VRAMVTM, name: vertical_rate_too_fast, bits: 1 }
        - { id: VRAMVRM, name: vertical_rate_too_slow, bits: 1 }
        - { id: HAMHD, name: holding_horizontal_deviation, bits: 1 }
      - - { id: HAMRD, name: holding_rate_deviation, bits: 1 }
        - { id: HAMVD, name: holding_vertical_deviation, bits: 1 }
        - { id: HVI, name: holding_volume_infringement, bits: 1 }
        - { id: LTW, name: lost_track, bits: 1 }
        - { id: VPM, name: vertical_path_deviation, bits: 1 }
        - { id: TTA, name: taxiway_traffic, bits: 1 }
        - { id: CRA, name: close_runway, bits: 1 }
      - - { id: ASM, name: runway_separation, bits: 1 }
        - { id: IAVM, name: ils_area_violation, bits: 1 }
        - { id: FTD, name: final_target_distance, bits: 1 }
        - { id: ITD, name: initial_target_distance, bits: 1 }
        - { id: IIA, name: wake_indicator_infringement, bits: 1 }
        - { id: SQW, name: sequence_warning, bits: 1 }
        - { id: CUW, name: catch_up, bits: 1 }
      - - { id: CATC, name: conflicting_clearances, bits: 1 }
        - { id: NOCLR, name: no_clearance, bits: 1 }
        - { id: NOMOV, name: not_moving, bits: 1 }
        - { id: NOH, name: no_handover, bits: 1 }
        - { id: WRTY, name: wrong_runway_or_taxiway_type, bits: 1 }
        - { id: STOCC, name: stand_occupied, bits: 1 }
        - { id: ONGOING, name: ongoing_alert, bits: 1 }
  - id: 070
    name: separation
    title: Conflict Timing and Separation
    doc: How soon and how close the conflict is. The minima are predictions.
    compound:
      - { id: TC, name: time_to_conflict, type: duration }
      - { id: TCA, name: time_to_closest_approach, type: duration }
      - { id: CHS, name: current_horizontal, bits: 24, lsb: 1/2, unit: m }
      - { id: MHS, name: minimum_horizontal, bits: 16, lsb: 1/2, unit: m }
      - { id: CVS, name: current_vertical, type: vertical_separation }
      - { id: MVS, name: minimum_vertical, type: vertical_separation }
  - { id: 074, name: longitudinal_deviation, doc: Positive ahead of the plan., bits: 16, signed: true, lsb: 32, unit: m }
  - { id: 075, name: lateral_deviation, title: Transversal Distance Deviation, doc: Positive to the right of the path., bits: 24, signed: true, lsb: 1/2, unit: m }
  - { id: 076, name: vertical_deviation, doc: Positive above the plan., bits: 16, signed: true, lsb: 25, unit: ft }
  - id: 100
    name: area
    title: Area Definition
    doc: The names of the places that the alert is about.
    compound:
      - { id: AN, name: name, bits: 48, text: icao }
      - { id: CAN, name: crossing, bits: 56, text: ascii }
      - { id: RT1, name: first_runway_or_taxiway, doc: "A runway has its airport in front, as in EDDF07L.", bits: 56, text: ascii }
      - { id: RT2, name: second_runway_or_taxiway, bits: 56, text: ascii }
      - { id: SB, name: stop_bar, bits: 56, text: ascii }
      - { id: G, name: gate, bits: 56, text: ascii }
  - { id: 110, name: control_positions, title: FDPS Sector Control Identification, repeat: count, entry: control_position, type: working_position }
  - id: 120
    name: conflict
    title: Conflict Characteristics
    compound:
      - id: CN
        name: nature
        doc: From `minimum_vectoring_altitude` on, the flags tell which part of a safety net raised the alert.
        extended:
          - - { id: MAS, name: in_military_airspace, bits: 1 }
            - { id: CAS, name: in_civil_airspace, bits: 1 }
            - { id: FLD, name: fast_lateral_divergence, doc: At present., bits: 1 }
            - { id: FVD, name: fast_vertical_divergence, doc: At present., bits: 1 }
            - { id: TYPE, name: major_infringement, doc: Otherwise the loss of separation is minor., bits: 1 }
            - { id: CROSS, name: crossed, doc: By the start of the conflict., bits: 1 }
            - { id: DIV, name: diverging, doc: At the start of the conflict., bits: 1 }
          - - { id: RRC, name: runway_crosses_runway, bits: 1 }
            - { id: RTC, name: runway_crosses_taxiway, bits: 1 }
            - { id: MRVA, name: minimum_vectoring_altitude, bits: 1 }
            - { id: VRAMCRM, name: cleared_vertical_rate, bits: 1 }
            - { id: VRAMVRM, name: vertical_rate_too_slow, bits: 1 }
            - { id: VRAMVTM, name: vertical_rate_too_fast, bits: 1 }
            - { id: HAMHD, name: holding_horizontal_deviation, bits: 1 }
          - - { id: HAMRD, name: holding_rate_deviation, bits: 1 }
            - { id: HAMVD, name: holding_vertical_deviation, bits: 1 }
            - { id: DBPSMARR, name: pressure_setting_on_arrival, bits: 1 }
            - { id: DBPSMDEP, name: pressure_setting_on_departure, bits: 1 }
            - { id: DBPSMTL, name: pressure_setting_above_transition, bits: 1 }
            - { id: AIW, name: predicted_airspace_infringement, bits: 1 }
            - { spare: 1 }
      - id: CC
        name: classification
        group:
          - { id: TID, name: table, doc: "With the message type, it picks the meaning of `class`.", bits: 4 }
          - id: CPC
            name: class
            bits: 3
            depends_on: [000, TID]
            cases:
              - { when: [[5, 1]], name: area_severity, values: { 0: low, 1: medium, 2: high } }
              - when: [[7, 0]]
                name: infringement
                doc: Resolving means that the aircraft have crossed and are diverging.
                values: { 1: major, 2: minor, 3: major_resolving, 4: minor_resolving }
              - when: [[7, 1]]
                name: conflict_filters
                group:
                  - { id: LPF, name: linear_prediction, bits: 1 }
                  - { id: CPF, name: current_proximity, bits: 1 }
                  - { id: MHF, name: manoeuvre_hazard, bits: 1 }
              - when: [[9, 2], [10, 2], [11, 2], [12, 2], [13, 2], [14, 2], [15, 2], [16, 2]]
                name: runway_incursion
                group:
                  - { id: RAS, name: stage, bits: 1, values: { 0: first, 1: second } }
                  - { spare: 2 }
              - when: [[15, 1]]
                name: taxiing_violation
                values: { 0: head_on, 1: wrong_direction, 2: wrong_taxiway, 3: speeding }
              - { when: [[24, 1]], name: vertical_rate_too_slow, values: { 0: climbing, 1: descending } }
              - { when: [[24, 2]], name: vertical_rate_too_fast, values: { 0: climbing, 1: descending } }
              - { when: [[26, 1]], name: level_deviation, values: { 0: short_of_level, 1: past_level } }
              - when: [[27, 1]]
                name: holding_rate_deviation
                values: { 0: slow_descent, 1: fast_descent, 2: slow_climb, 3: fast_climb }
              - { when: [[27, 2]], name: holding_vertical_deviation, values: { 0: above, 1: below } }
              - when: [[33, 1], [34, 1]]
                name: spacing_basis
                doc: What sets the distance, with one runway or with parallel ones.
                values:
                  0: single_wake_table
                  1: single_radar_minimum
                  2: single_runway_occupancy
                  3: single_manual_gap
                  4: parallel_wake_table
                  5: parallel_radar_minimum
                  6: parallel_runway_occupancy
                  7: parallel_manual_gap
              - when: [[35, 1]]
                name: spacing_alert
                values: { 0: ended, 1: planned, 2: wake_table, 3: radar_minimum, 4: runway_occupancy, 5: manual_gap }
              - { when: [[38, 0]], name: line_up_against, type: runway_clearance }
              - { when: [[38, 1]], name: cross_or_enter_against, type: runway_clearance }
              - { when: [[38, 2]], name: take_off_against, type: runway_clearance }
              - { when: [[38, 3]], name: landing_against, type: runway_clearance }
              - { when: [[38, 4]], name: push_back_against, type: apron_clearance }
              - { when: [[38, 5]], name: taxi_against, type: apron_clearance }
              - when: [[39, 1]]
                name: missing_clearance
                values: { 0: push_back, 1: taxi, 2: line_up, 3: cross, 4: enter, 5: take_off, 6: landing }
              - when: [[40, 1]]
                name: not_moving
                values:
                  0: cleared_to_push_back
                  1: cleared_to_taxi
                  2: cleared_to_line_up
                  3: cleared_to_cross
                  4: cleared_to_enter
                  5: cleared_to_take_off
                  6: on_runway
                  7: on_taxiway
              - { when: [[41, 1]], name: no_handover, values: { 0: no_contact, 1: no_transfer } }
          - { id: CS, name: severity, bits: 1, values: { 0: low, 1: high } }
      - { id: CP, name: probability, bits: 8, lsb: 1/2, unit: "%" }
      - { id: CD, name: duration, doc: Time since the conflict was declared., type: duration }
  - id: 170
    name: first_aircraft
    title: Aircraft Identification and Characteristics 1
    doc: In spacing messages, the aircraft that follows; in types 33 and 34 its threshold data can instead be a gap that the controller asked for.
    compound:
      - { id: AI1, name: call_sign, bits: 56, text: ascii }
      - { id: M31, name: mode_3a, type: assigned_mode_3a }
      - { id: CPW, name: conflict_position_wgs84, type: conflict_position_wgs84 }
      - { id: CPC, name: conflict_position_cartesian, type: conflict_position_cartesian }
      - { id: TT1, name: time_to_threshold, type: threshold_time }
      - { id: DT1, name: distance_to_threshold, type: threshold_distance }
      - { id: AC1, name: characteristics, type: aircraft_characteristics }
      - { id: MS1, name: downlinked_call_sign, type: call_sign }
      - { id: FP1, name: plan_number, type: plan_number }
      - { id: CF1, name: cleared_flight_level, type: cleared_flight_level }
  - id: 171
    name: second_aircraft
    title: Aircraft Identification and Characteristics 2
    doc: In spacing messages, the aircraft that leads.
    compound:
      - { id: AI2, name: call_sign, bits: 56, text: ascii }
      - { id: M32, name: mode_3a, type: assigned_mode_3a }
      - { id: CPW, name: conflict_position_wgs84, type: conflict_position_wgs84 }
      - { id: CPL, name: conflict_position_cartesian, type: conflict_position_cartesian }
      - { id: TT2, name: time_to_threshold, type: threshold_time }
      - { id: DT2, name: distance_to_threshold, type: threshold_distance }
      - { id: AC2, name: characteristics, type: aircraft_characteristics }
      - { id: MS2, name: downlinked_call_sign, type: call_sign }
      - { id: FP2, name: plan_number, type: plan_number }
      - { id: CF2, name: cleared_flight_level, type: cleared_flight_level }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 000, 015, 020, 040, 045, 060,
  030, 170, 120, 070, 076, 074, 075,
  100, 035, 171, 110, spare, RE, SP,
]
rules:
  - { require: [000, 010, 020] }
  - { when: { field: 000, not_in: [1, 17, 18] }, require: [030], reason: in this type of message }
  - { when: { field: 000, in: [1, 18] }, forbid: [030], reason: in this type of message }
  - { when: { field: 000, in: [7, 9, 11, 12, 13, 14, 19, 23, 31, 33, 34, 35, 38] }, require: [035], reason: in this type of message }
  - { when: { field: 000, not_in: [7, 9, 11, 12, 13, 14, 15, 17, 19, 23, 29, 30, 31, 32, 33, 34, 35, 37, 38, 44] }, forbid: [035], reason: in this type of message }
  - { when: { field: 000, not_in: [1] }, require: [040], reason: in this type of message }
  - { when: { field: 000, in: [1] }, forbid: [040], reason: in this type of message }
  - { when: { field: 000, in: [1] }, forbid: [045], reason: in this type of message }
  - { when: { field: 000, in: [1] }, require: [060], reason: in this type of message }
  - { when: { field: 000, not_in: [1] }, forbid: [060], reason: in this type of message }
  - { when: { field: 000, in: [35] }, require: [070], reason: in this type of message }
  - { when: { field: 000, in: [1, 2, 3, 6, 8, 10, 16, 17, 20, 21, 24, 25, 26, 27, 28, 36, 37, 38, 39, 40, 41, 42, 43, 44] }, forbid: [070], reason: in this type of message }
  - { when: { field: 000, in: [2] }, require: [074], reason: in this type of message }
  - { when: { field: 000, not_in: [2, 27, 29] }, forbid: [074], reason: in this type of message }
  - { when: { field: 000, in: [3, 8] }, require: [075], reason: in this type of message }
  - { when: { field: 000, not_in: [3, 8, 29] }, forbid: [075], reason: in this type of message }
  - { when: { field: 000, not_in: [6, 8, 24, 26, 27, 28, 29] }, forbid: [076], reason: in this type of message }
  - { when: { field: 000, in: [5, 9, 10, 11, 12, 13, 14, 15, 16, 22, 23, 42, 43, 44] }, require: [100], reason: in this type of message }
  - { when: { field: 000, in: [1, 2, 3, 4, 6, 7, 17, 18, 19] }, forbid: [100], reason: in this type of message }
  - { when: { field: 000, in: [1, 17, 18, 33, 34, 35, 36, 37] }, forbid: [110], reason: in this type of message }
  - { when: { field: 000, in: [4, 5, 7, 9, 10, 11, 12, 13, 20, 22, 23, 33, 34, 38, 39, 40, 41] }, require: [120], reason: in this type of message }
  - { when: { field: 000, in: [1, 2, 3, 6, 8, 17, 18, 28, 36, 37, 43, 44] }, forbid: [120], reason: in this type of message }
  - { when: { field: 000, in: [18, 33, 34, 35, 36, 37] }, require: [170], reason: in this type of message }
  - { when: { field: 000, in: [1, 17] }, forbid: [170], reason: in this type of message }
  - { when: { field: 000, in: [33, 34, 35, 37] }, require: [171], reason: in this type of message }
  - { when: { field: 000, not_in: [7, 9, 11, 12, 13, 14, 15, 18, 19, 23, 29, 30, 31, 32, 33, 34, 35, 37, 38] }, forbid: [171], reason: in this type of message }
  - { when: { field: 000, in: [18, 35, 97] }, require: [RE], reason: in this type of message }
# No position is marked: those here are predictions.
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 020
  track: 030
  call_sign: [170/AI1, 170/MS1]
  squawk: 170/M31/MODE3A
status:
  - { part: Safety nets, warning: [060/DG, 060/OF, 060/OL] }
