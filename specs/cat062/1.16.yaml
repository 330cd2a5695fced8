# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.16
date: 2012-03-01
basis: change_record
title: System tracks of a surveillance data processor
types:
  - name: emergency
    bits: 3
    values:
      0: no_emergency
      1: general
      2: medical
      3: minimum_fuel
      4: no_communications
      5: unlawful_interference
      6: downed_aircraft
      7: unknown
  - { name: vertical_rate, doc: Positive in a climb., bits: 16, signed: true, lsb: 25/2^2, unit: ft/min }
  - { name: ellipsoid_height, doc: Above the WGS-84 ellipsoid., bits: 16, signed: true, lsb: 25/2^2, unit: ft, min: -1500, max: 150000 }
  - { name: intended_altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
items:
  - { id: 010, name: data_source, title: Data Source Identifier, clause: 5.2.1, doc: The tracker that sends the track., type: data_source }
  - { id: 015, name: service_id, title: Service Identification, clause: 5.2.2, doc: Which of the tracker's services this belongs to., bits: 8 }
  - { id: 040, name: track_number, title: Track Number, clause: 5.2.3, bits: 16 }
  - id: 060
    name: mode_3a
    title: Track Mode 3/A Code
    clause: 5.2.4
    group:
      - { spare: 2 }
      - { id: CH, name: changed, bits: 1 }
      - { spare: 1 }
      - { id: MODE3A, name: code, type: squawk }
  - { id: 070, name: time_of_day, title: Time Of Track Information, clause: 5.2.5, doc: The time for which position and velocity hold., type: time_of_day }
  - id: 080
    name: track_status
    title: Track Status
    clause: 5.2.6
    doc: A `stale` flag means that the last update of its kind is older than the tracker's limit; it means nothing where the tracker has no such sensors.
    extended:
      - - { id: MON, name: single_sensor, doc: Only one sensor feeds the track., bits: 1 }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: MRH, name: most_reliable_height, type: height_kind }
        - { id: SRC, name: height_source, doc: Where I062/130 comes from., type: height_source }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
      - - { id: SIM, name: simulated, bits: 1 }
        - { id: TSE, name: last_report, doc: This receiver gets no more of the track., bits: 1 }
        - { id: TSB, name: first_report, doc: The track is new to this receiver., bits: 1 }
        - { id: FPC, name: has_flight_plan, bits: 1 }
        - { id: AFF, name: ads_b_inconsistent, doc: ADS-B and the other sensors disagree., bits: 1 }
        - { id: STP, name: slave_promoted, doc: A partner tracker's track has become the master track., bits: 1 }
        - { id: KOS, name: service_kind, bits: 1, values: { 0: complementary, 1: background } }
      - - { id: AMA, name: amalgamated, doc: Merged from the tracks of several trackers., bits: 1 }
        - { id: MD4, name: mode_4, type: iff_reply }
        - { id: ME, name: military_emergency, bits: 1 }
        - { id: MI, name: military_identification, bits: 1 }
        - { id: MD5, name: mode_5, doc: The outcome of a Mode 5 interrogation., type: iff_reply }
      - - { id: CST, name: coasting, doc: No sensor has updated the track of late., bits: 1 }
        - { id: PSR, name: psr_stale, bits: 1 }
        - { id: SSR, name: ssr_stale, bits: 1 }
        - { id: MDS, name: mode_s_stale, bits: 1 }
        - { id: ADS, name: ads_b_stale, bits: 1 }
        - { id: SUC, name: special_code, doc: The squawk is one that the system marks as of special interest., bits: 1 }
        - { id: AAC, name: code_conflict, doc: Another track was assigned the same squawk., bits: 1 }
      - - id: SDS
          name: sensor_kinds
          doc: Whether the track rests on sensors that need the target's help.
          bits: 2
          values: { 0: combined, 1: cooperative_only, 2: non_cooperative_only, 3: undefined }
        - { id: EMS, name: emergency, doc: "From any source, such as the squawk.", type: emergency }
        - { id: PFT, name: possibly_false, doc: The tracker doubts that the target is real., bits: 1 }
        - { id: FPLT, name: from_flight_plan, doc: A flight plan stood in for missing sensor data., bits: 1 }
      - - { id: DUPT, name: duplicate_mode_3a, doc: Several targets have the squawk of the flight plan., bits: 1 }
        - { id: DUPF, name: duplicate_flight_plan, doc: Several flight plans fit the target., bits: 1 }
        - { id: DUPM, name: duplicate_manual_flight_plan, doc: "One plan was attached by hand, and another fits too.", bits: 1 }
        - { spare: 4 }
  - id: 100
    name: position_cartesian
    title: Calculated Track Position (Cartesian)
    clause: 5.2.7
    doc: In the tracker's own plane, whose origin and projection are not in the record.
    group:
      - { id: X, name: x, bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Y, name: y, bits: 24, signed: true, lsb: 1/2, unit: m }
  - id: 105
    name: position_wgs84
    title: Calculated Position In WGS-84 Co-ordinates
    clause: 5.2.8
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -180, below: 180 }
  - id: 110
    name: mode_5
    title: Mode 5 Data reports & Extended Mode 1 Code
    clause: 5.2.9
    doc: Military Mode 5 data, and the extended Mode 1 code.
    compound:
      - id: SUM
        name: summary
        group:
          - { id: M5, name: interrogated, bits: 1 }
          - { id: ID, name: authenticated_id, bits: 1 }
          - { id: DA, name: authenticated_data, bits: 1 }
          - { id: M1, name: gave_mode_1, doc: The extended Mode 1 code came by Mode 5., bits: 1 }
          - { id: M2, name: gave_mode_2, doc: I062/120 came by Mode 5., bits: 1 }
          - { id: M3, name: gave_mode_3a, doc: I062/060 came by Mode 5., bits: 1 }
          - { id: MC, name: gave_mode_c, doc: I062/135 came by Mode 5., bits: 1 }
          - { id: X, name: x_pulse, bits: 1 }
      - id: PMN
        name: identity
        group:
          - { spare: 2 }
          - { id: PIN, name: pin, title: Platform identification number, bits: 14 }
          - { spare: 3 }
          - { id: NAT, name: national_origin, bits: 5 }
          - { spare: 2 }
          - { id: MIS, name: mission, bits: 6 }
      - { id: POS, name: position_wgs84, type: mode_5_position }
      - { id: GA, name: geometric_height, type: mode_5_height }
      - id: EM1
        name: extended_mode_1
        group:
          - { spare: 4 }
          - { id: EM1, name: code, type: squawk }
      - { id: TOS, name: time_offset, doc: Add it to the time of day for the time of position and height; 0 if absent., bits: 8, signed: true, lsb: 1/2^7, unit: s }
      - id: XP
        name: x_pulses
        doc: The replies in which the X pulse was set.
        group:
          - { spare: 3 }
          - { id: X5, name: mode_5_data, bits: 1 }
          - { id: XC, name: mode_c, bits: 1 }
          - { id: X3, name: mode_3a, bits: 1 }
          - { id: X2, name: mode_2, bits: 1 }
          - { id: X1, name: mode_1, bits: 1 }
  - id: 120
    name: mode_2
    title: Track Mode 2 Code
    clause: 5.2.10
    group:
      - { spare: 4 }
      - { id: MODE2, name: code, type: squawk }
  - { id: 130, name: geometric_height, title: Calculated Track Geometric Altitude, clause: 5.2.11, doc: The tracker's estimate above the WGS-84 ellipsoid; I062/080 tells its source., type: ellipsoid_height }
  - id: 135
    name: barometric_altitude
    title: Calculated Track Barometric Altitude
    clause: 5.2.12
    doc: The tracker's estimate.
    group:
      - { id: QNH, name: qnh_corrected, doc: "It is an altitude above sea level, and not a flight level.", bits: 1 }
      - { id: CTB, name: altitude, type: tracked_altitude }
  - { id: 136, name: flight_level, title: Measured Flight Level, clause: 5.2.13, doc: The last measured level that the tracker believed., bits: 16, signed: true, lsb: 1/2^2, unit: FL, min: -15, max: 1500 }
  - id: 185
    name: velocity_cartesian
    title: Calculated Track Velocity (Cartesian)
    clause: 5.2.14
    doc: East and true north as seen at the target, so not along the axes of I062/100.
    group:
      - { id: VX, name: x, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
      - { id: VY, name: y, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
  - id: 200
    name: movement
    title: Mode of Movement
    clause: 5.2.15
    group:
      - { id: TRANS, name: turn, bits: 2, values: { 0: straight, 1: right, 2: left, 3: undetermined } }
      - { id: LONG, name: speed_trend, bits: 2, values: { 0: constant, 1: increasing, 2: decreasing, 3: undetermined } }
      - { id: VERT, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: undetermined } }
      - { id: ADF, name: altitude_discrepancy, doc: Radar and other sensors disagree on the altitude., bits: 1 }
      - { spare: 1 }
  - id: 210
    name: acceleration
    title: Calculated Acceleration (Cartesian)
    clause: 5.2.16
    doc: East and true north as seen at the target. The largest value also stands for anything beyond it.
    group:
      - { id: AX, name: x, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2 }
      - { id: AY, name: y, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2 }
  - { id: 220, name: vertical_rate, title: Calculated Rate Of Climb/Descent, clause: 5.2.17, doc: The tracker's estimate; positive in a climb., type: vertical_rate }
  - id: 245
    name: target_identification
    title: Target Identification
    clause: 5.2.18
    doc: Superseded by the call signs in I062/380 and I062/390.
    group:
      - id: STI
        name: source
        bits: 2
        values: { 0: downlinked, 1: call_sign_not_downlinked, 2: registration_not_downlinked, 3: invalid }
      - { spare: 6 }
      - { id: CHR, name: call_sign, type: call_sign }
  - { id: 270, name: target_size, title: Target Size & Orientation, clause: 5.2.19, type: target_size }
  - id: 290
    name: update_ages
    title: System Track Update Ages
    clause: 5.2.20
    doc: How long before I062/070 each kind of sensor last updated the track. The largest value also stands for anything older.
    compound:
      - { id: TRK, name: track, doc: Time since the track began., type: track_age }
      - { id: PSR, name: psr, type: track_age }
      - { id: SSR, name: ssr, type: track_age }
      - { id: MDS, name: mode_s, type: track_age }
      - { id: ADS, name: ads_c, type: long_track_age }
      - { id: ES, name: ads_b_1090, type: track_age }
      - { id: VDL, name: ads_b_vdl4, type: track_age }
      - { id: UAT, name: ads_b_uat, type: track_age }
      - { id: LOP, name: magnetic_loop, type: track_age }
      - { id: MLT, name: multilateration, type: track_age }
  - id: 295
    name: data_ages
    title: Track Data Ages
    clause: 5.2.21
    doc: Time since each value was measured. From `magnetic_heading` on, they are the values of I062/380.
    compound:
      - { id: MFL, name: flight_level, type: track_age }
      - { id: MD1, name: mode_1, type: track_age }
      - { id: MD2, name: mode_2, type: track_age }
      - { id: MDA, name: mode_3a, type: track_age }
      - { id: MD4, name: mode_4, type: track_age }
      - { id: MD5, name: mode_5, type: track_age }
      - { id: MHG, name: magnetic_heading, type: track_age }
      - { id: IAS, name: airspeed, type: track_age }
      - { id: TAS, name: true_airspeed, type: track_age }
      - { id: SAL, name: selected_altitude, type: track_age }
      - { id: FSS, name: final_selected_altitude, type: track_age }
      - { id: TID, name: trajectory_points, type: track_age }
      - { id: COM, name: transponder_status, type: track_age }
      - { id: SAB, name: ads_b_status, type: track_age }
      - { id: ACS, name: resolution_advisory, type: track_age }
      - { id: BVR, name: barometric_vertical_rate, type: track_age }
      - { id: GVR, name: geometric_vertical_rate, type: track_age }
      - { id: RAN, name: roll_angle, type: track_age }
      - { id: TAR, name: turn_rate, type: track_age }
      - { id: TAN, name: track_angle, type: track_age }
      - { id: GSP, name: ground_speed, type: track_age }
      - { id: VUN, name: velocity_uncertainty, type: track_age }
      - { id: MET, name: weather, type: track_age }
      - { id: EMC, name: emitter_category, type: track_age }
      - { id: POS, name: position_wgs84, type: track_age }
      - { id: GAL, name: geometric_height, type: track_age }
      - { id: PUN, name: position_uncertainty, type: track_age }
      - { id: MB, name: mode_s_registers, type: track_age }
      - { id: IAR, name: indicated_airspeed, type: track_age }
      - { id: MAC, name: mach, type: track_age }
      - { id: BPS, name: pressure_setting, type: track_age }
  - { id: 300, name: vehicle_fleet, title: Vehicle Fleet Identification, clause: 5.2.22, type: vehicle_fleet }
  - id: 340
    name: last_measurement
    title: Measured Information
    clause: 5.2.23
    doc: The sensor report that last updated the track. Before edition 1.18, never one from ADS-B.
    compound:
      - { id: SID, name: sensor, type: data_source }
      - { id: POS, name: position_polar, doc: "Seen from that sensor, with its biases removed.", type: radar_position_polar }
      - { id: HEIGHT, name: measured_height, doc: From a 3D radar., bits: 16, signed: true, lsb: 25, unit: ft }
      - id: MDC
        name: flight_level
        group:
          - { id: V, name: unvalidated, bits: 1 }
          - { id: G, name: garbled, bits: 1 }
          - { id: LMC, name: level, bits: 14, signed: true, lsb: 1/2^2, unit: FL, min: -12, max: 1270 }
      - { id: MDA, name: mode_3a, type: mode_3a_code }
      - id: TYP
        name: descriptor
        group:
          - { id: TYP, name: detection, type: radar_detection }
          - { id: SIM, name: simulated, bits: 1 }
          - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
          - { id: TST, name: test_target, bits: 1 }
          - { spare: 2 }
  - id: 380
    name: aircraft_data
    title: Aircraft Derived Data
    clause: 5.2.24
    doc: What the aircraft reports of itself, by Mode S or ADS-B.
    compound:
      - { id: ADR, name: target_address, type: aircraft_address }
      - { id: ID, name: call_sign, type: call_sign }
      - { id: MHG, name: magnetic_heading, bits: 16, lsb: 360/2^16, unit: deg }
      - id: IAS
        name: airspeed
        doc: Superseded by `indicated_airspeed` and `mach`.
        group:
          - { id: IM, name: is_mach, bits: 1 }
          - id: IAS
            name: speed
            bits: 15
            depends_on: IM
            cases:
              - { when: 0, name: indicated, lsb: 1/2^14, unit: NM/s }
              - { when: 1, name: mach, lsb: 1/1000, unit: Mach }
      - { id: TAS, name: true_airspeed, bits: 16, unit: kt, max: 2046 }
      - id: SAL
        name: selected_altitude
        group:
          - { id: SAS, name: source_available, bits: 1 }
          - { id: SRC, name: source, type: selected_altitude_source }
          - { id: ALT, name: altitude, type: intended_altitude }
      - id: FSS
        name: final_selected_altitude
        doc: The altitude set on the autopilot's panel, and its active modes.
        group:
          - { id: MV, name: managed_vertical_mode, bits: 1 }
          - { id: AH, name: altitude_hold, bits: 1 }
          - { id: AM, name: approach_mode, bits: 1 }
          - { id: ALT, name: altitude, type: intended_altitude }
      - { id: TIS, name: trajectory_status, type: trajectory_status }
      - { id: TID, name: trajectory_points, repeat: count, entry: trajectory_point, type: trajectory_point }
      - id: COM
        name: transponder_status
        doc: What the transponder and ACAS can do, and the flight status.
        group:
          - { id: COM, name: communications, type: communications_capability }
          - id: STAT
            name: flight_status
            bits: 3
            values: { 0: airborne, 1: on_ground, 2: alert_airborne, 3: alert_on_ground, 4: alert_and_spi, 5: spi }
          - { spare: 2 }
          - { id: SSC, name: specific_services, doc: It offers Mode S specific services., bits: 1 }
          - { id: ARC, name: altitude_resolution, type: altitude_resolution }
          - { id: AIC, name: reports_identification, bits: 1 }
          - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0.", bits: 1 }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
      - id: SAB
        name: ads_b_status
        group:
          - { id: AC, name: acas, type: equipment_state }
          - { id: MN, name: multiple_navigation_aids, type: equipment_state }
          - { id: DC, name: differential_correction, type: differential_correction }
          - { id: GBS, name: on_ground, doc: False also where it is not known., bits: 1 }
          - { spare: 6 }
          - { id: STAT, name: emergency, type: emergency }
      - { id: ACS, name: resolution_advisory, doc: "The active ACAS advisory: the content of register 3,0.", type: register_content }
      - { id: BVR, name: barometric_vertical_rate, type: vertical_rate }
      - { id: GVR, name: geometric_vertical_rate, type: vertical_rate }
      - { id: RAN, name: roll_angle, type: roll_angle }
      - id: TAR
        name: turn_rate
        group:
          - { id: TI, name: direction, type: turn_direction }
          - { spare: 6 }
          - { id: ROT, name: rate, doc: Positive to the right. 15 also stands for anything faster., bits: 7, signed: true, lsb: 1/2^2, unit: deg/s, min: -15, max: 15 }
          - { spare: 1 }
      - { id: TAN, name: track_angle, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: GS, name: ground_speed, bits: 16, signed: true, lsb: 1/2^14, unit: NM/s }
      - { id: VUN, name: velocity_uncertainty, doc: The category of whichever component is known worst., bits: 8 }
      - id: MET
        name: weather
        doc: Each value counts only if its flag is set.
        group:
          - { id: WS, name: wind_speed_valid, bits: 1 }
          - { id: WD, name: wind_direction_valid, bits: 1 }
          - { id: TMP, name: temperature_valid, bits: 1 }
          - { id: TRB, name: turbulence_valid, bits: 1 }
          - { spare: 4 }
          - { id: WSD, name: wind_speed, bits: 16, unit: kt, max: 300 }
          # No lower bound of 1: a direction that is not valid is sent as 0. A rule checks the valid ones.
          - { id: WDD, name: wind_direction, doc: North is 360., bits: 16, unit: deg, max: 360 }
          - { id: TMPD, name: temperature, bits: 16, signed: true, lsb: 1/2^2, unit: degC, min: -100, max: 100 }
          - { id: TRBD, name: turbulence, bits: 8, max: 15 }
      - { id: EMC, name: emitter_category, type: emitter_category }
      - id: POS
        name: position_wgs84
        group:
          - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
          - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg }
      - { id: GAL, name: geometric_height, type: ellipsoid_height }
      - id: PUN
        name: position_uncertainty
        group:
          - { spare: 4 }
          - { id: PUN, name: category, bits: 4 }
      - id: MB
        name: mode_s_registers
        doc: Registers with no subitem of their own. Each is 7 octets of content, then the register's address.
        repeat: count
        entry: mode_s_register
        bits: 64
      - { id: IAR, name: indicated_airspeed, bits: 16, unit: kt, max: 1100 }
      - { id: MAC, name: mach, bits: 16, lsb: 1/125, unit: Mach, max: 4.096 }
      - id: BPS
        name: pressure_setting
        group:
          - { spare: 4 }
          - { id: BPS, name: above_800_hpa, doc: Add 800 hPa to get the altimeter's setting., bits: 12, lsb: 1/10, unit: hPa }
  - id: 390
    name: flight_plan
    title: Flight Plan Related Data
    clause: 5.2.25
    compound:
      - { id: TAG, name: data_source, doc: The system that the plan comes from., type: data_source }
      - { id: CS, name: call_sign, bits: 56, text: ascii }
      - { id: IFI, name: flight_id, type: flight_plan_id }
      - { id: FCT, name: flight_category, type: flight_category }
      - { id: TAC, name: aircraft_type, doc: "The ICAO designator, such as A320.", bits: 32, text: ascii }
      - { id: WTC, name: wake_category, doc: "L, M, H or J.", bits: 8, text: ascii }
      - { id: DEP, name: departure_airport, doc: Its ICAO code., bits: 32, text: ascii }
      - { id: DST, name: destination_airport, doc: Its ICAO code., bits: 32, text: ascii }
      - { id: RDS, name: runway, type: runway }
      - { id: CFL, name: cleared_flight_level, type: cleared_flight_level }
      - { id: CTL, name: control_position, type: control_position }
      - { id: TOD, name: times, repeat: count, entry: flight_time, type: flight_time }
      - { id: AST, name: stand, doc: Where the aircraft parks., bits: 48, text: ascii }
      - { id: STS, name: stand_status, type: stand_status }
      - { id: STD, name: departure_route, title: Standard instrument departure (SID), bits: 56, text: ascii }
      - { id: STA, name: arrival_route, title: Standard instrument arrival (STAR), bits: 56, text: ascii }
      - id: PEM
        name: pre_emergency_mode_3a
        doc: The squawk that an emergency code replaced.
        group:
          - { spare: 3 }
          - { id: VA, name: valid, doc: Otherwise the code means nothing., bits: 1 }
          - { id: MODE3A, name: code, type: squawk }
      - { id: PEC, name: pre_emergency_call_sign, doc: The call sign from before an emergency code was set., bits: 56, text: ascii }
  - id: 500
    name: accuracies
    title: Estimated Accuracies
    clause: 5.2.26
    doc: The tracker's estimates of its errors. The largest value also stands for anything beyond it.
    compound:
      - id: APC
        name: position_cartesian
        group:
          - { id: X, name: x, bits: 16, lsb: 1/2, unit: m }
          - { id: Y, name: y, bits: 16, lsb: 1/2, unit: m }
      - { id: COV, name: covariance, doc: "The root of the size of the XY covariance, with its sign.", bits: 16, signed: true, lsb: 1/2, unit: m }
      - id: APW
        name: position_wgs84
        group:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^25, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^25, unit: deg }
      - { id: AGA, name: geometric_height, bits: 8, lsb: 25/2^2, unit: ft }
      - { id: ABA, name: barometric_altitude, bits: 8, lsb: 1/2^2, unit: FL }
      - id: ATV
        name: velocity_cartesian
        group:
          - { id: X, name: x, bits: 8, lsb: 1/2^2, unit: m/s }
          - { id: Y, name: y, bits: 8, lsb: 1/2^2, unit: m/s }
      - id: AA
        name: acceleration
        group:
          - { id: X, name: x, bits: 8, lsb: 1/2^2, unit: m/s2 }
          - { id: Y, name: y, bits: 8, lsb: 1/2^2, unit: m/s2 }
      - { id: ARC, name: vertical_rate, bits: 8, lsb: 25/2^2, unit: ft/min }
  - id: 510
    name: composed_track_number
    title: Composed Track Number
    clause: 5.2.27
    doc: The track's number in each of the trackers that share it. The master comes first.
    repeat: fx
    entry: unit_track
    group:
      - { id: IDENT, name: unit, doc: Which tracker., bits: 8 }
      - { id: TRACK, name: track_number, bits: 15 }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, spare, 015, 070, 105, 100, 185,
  210, 060, 245, 380, 040, 080, 290,
  200, 295, 136, 130, 135, 220, 390,
  270, 300, 110, 120, 510, 500, 340,
  spare, spare, spare, spare, spare, RE, SP,
]
rules:
  # Until 1.18 corrected it, clause 4.4 also named I062/015, which that item's own rule leaves optional.
  - { require: [010, 040, 070, 080] }
  # A third place for the call sign would confuse receivers. It is a note, but with SHALL in capitals.
  - { forbid: [245] }
  - { when: { field: 380/MET/WD, in: [1] }, expect: { field: 380/MET/WDD, not_in: [0] }, reason: for a valid wind direction }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 070
  latitude: 105/LAT
  longitude: 105/LON
  x: 100/X
  y: 100/Y
  # The geometric height comes last, since it can be a mere default.
  height: [136, 135/CTB, 130]
  track: 040
  address: 380/ADR
  call_sign: [380/ID, 390/CS, 245/CHR]
  squawk: 060/MODE3A
  flight_level: [136, { field: 135/CTB, unless: 135/QNH }]
  geometric_height: { field: 130, unless: { field: 080/SRC, in: [6] } }
  altitude: 135/CTB
  velocity_x: 185/VX
  velocity_y: 185/VY
  vertical_rate: 220
  on_ground:
    - { field: 380/COM/STAT, in: [1, 3], unless: { field: 380/COM/STAT, not_in: [0, 1, 2, 3] } }
    - 380/SAB/GBS
