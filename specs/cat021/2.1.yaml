# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.1
date: 2011-05-01
basis: text
title: Target reports of an ADS-B ground station
types:
  - { name: age, bits: 8, lsb: 1/10, unit: s }
  - name: precise_time
    group:
      - id: FSI
        name: whole_seconds
        doc: How the second that the fraction belongs to relates to that of the coarse time.
        bits: 2
        values: { 0: same, 1: one_more, 2: one_less }
      - { id: TOMRP, name: fraction, bits: 30, lsb: 1/2^30, unit: s }
  - { name: target_altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
  - { name: climb_rate, doc: Negative in a descent., bits: 15, signed: true, lsb: 25/2^2, unit: ft/min }
items:
  - id: 008
    name: operational_status
    title: Aircraft Operational Status
    clause: 5.2.1
    doc: What the avionics offer in flight.
    group:
      - { id: RA, name: resolution_advisory_active, bits: 1 }
      - id: TC
        name: trajectory_change_reports
        bits: 2
        values: { 0: unsupported, 1: next_change_only, 2: multiple_changes }
      - { id: TS, name: reports_target_state, bits: 1 }
      - { id: ARV, name: reports_air_velocity, bits: 1 }
      - { id: CDTIA, name: traffic_display_operational, doc: The cockpit shows airborne traffic (CDTI)., bits: 1 }
      - { id: NOTTCAS, name: acas_not_operational, bits: 1 }
      - { id: SA, name: single_antenna, bits: 1 }
  - { id: 010, name: data_source, title: Data Source Identification, clause: 5.2.2, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, clause: 5.2.3, doc: Which of the station's services this belongs to., bits: 8 }
  - { id: 016, name: report_period, title: Service Management, clause: 5.2.4, doc: How often the service reports a target; 0 if it does so whenever there is new data., bits: 8, lsb: 1/2, unit: s }
  - id: 020
    name: emitter_category
    title: Emitter Category
    clause: 5.2.5
    doc: What kind of aircraft, vehicle or obstacle is sending.
    bits: 8
    values:
      0: unknown
      1: { name: light_aircraft, doc: Up to 15500 lb. }
      2: { name: small_aircraft, doc: Between 15500 and 75000 lb. }
      3: { name: medium_aircraft, doc: Between 75000 and 300000 lb. }
      4: high_vortex_large
      5: { name: heavy_aircraft, doc: From 300000 lb. }
      6: { name: high_performance, doc: Can pull 5 g and cruises above 400 kt. }
      10: rotorcraft
      11: glider
      12: lighter_than_air
      13: unmanned_aircraft
      14: space_vehicle
      15: { name: ultralight, doc: Hang-gliders and paragliders too. }
      16: parachutist
      20: surface_emergency_vehicle
      21: surface_service_vehicle
      22: { name: fixed_obstacle, doc: On the ground or tethered. }
      23: cluster_obstacle
      24: line_obstacle
  - id: 040
    name: descriptor
    title: Target Report Descriptor
    clause: 5.2.6
    doc: What kind of report this is, and which of the station's checks it failed.
    extended:
      - - id: ATP
          name: address_kind
          bits: 3
          values: { 0: icao, 1: duplicate, 2: surface_vehicle, 3: anonymous }
        - id: ARC
          name: altitude_resolution
          bits: 2
          values: { 0: feet_25, 1: feet_100, 2: unknown, 3: invalid }
        - id: RC
          name: cpr_validation_pending
          doc: The position is at a credible range, but its decoding is not confirmed yet.
          bits: 1
        - { id: RAB, name: field_monitor, doc: The target is a fixed test transponder., bits: 1 }
      - - { id: DCR, name: differential_correction, bits: 1 }
        - { id: GBS, name: on_ground, doc: As the transponder says., bits: 1 }
        - { id: SIM, name: simulated, bits: 1 }
        - { id: TST, name: test_target, bits: 1 }
        - { id: SAA, name: selected_altitude_unsupported, bits: 1 }
        - { id: CL, name: confidence, bits: 2, values: { 0: valid, 1: suspect, 2: unknown } }
      - - { spare: 2 }
        - { id: IPC, name: independent_check_failed, doc: Another means of locating the target disagrees., bits: 1 }
        - { id: NOGO, name: operational_use_inhibited, doc: The station's own state from I023/100., bits: 1 }
        - { id: CPR, name: cpr_validation_failed, doc: The decoding of the compact position was not confirmed., bits: 1 }
        - { id: LDPJ, name: position_jump, doc: The locally decoded position jumped., bits: 1 }
        - { id: RCF, name: range_check_failed, doc: The position is too far from the station to be credible., bits: 1 }
  - id: 070
    name: mode_3a
    title: Mode 3/A Code in Octal Representation
    clause: 5.2.7
    group:
      - { spare: 4 }
      - { id: MODE3A, name: code, type: squawk }
  - { id: 071, name: position_time, title: Time of Applicability for Position, clause: 5.2.8, doc: When the target was at the reported position., type: time_of_day }
  - { id: 072, name: velocity_time, title: Time of Applicability for Velocity, clause: 5.2.9, doc: When the target had the reported velocity., type: time_of_day }
  - { id: 073, name: position_reception_time, title: Time of Message Reception for Position, clause: 5.2.10, doc: When the station received the position., type: time_of_day }
  - { id: 074, name: precise_position_reception_time, title: Time of Message Reception of Position - High Precision, clause: 5.2.11, doc: Refines I021/073., type: precise_time }
  - { id: 075, name: velocity_reception_time, title: Time of Message Reception for Velocity, clause: 5.2.12, doc: When the station received the velocity., type: time_of_day }
  - { id: 076, name: precise_velocity_reception_time, title: Time of Message Reception of Velocity - High Precision, clause: 5.2.13, doc: Refines I021/075., type: precise_time }
  - { id: 077, name: transmission_time, title: Time of ASTERIX Report Transmission, clause: 5.2.14, doc: When the report was sent., type: time_of_day }
  - { id: 080, name: target_address, title: Target Address, clause: 5.2.15, doc: I021/040 tells what kind of address it is., type: aircraft_address }
  - id: 090
    name: quality
    title: Quality Indicators
    clause: 5.2.16
    doc: How far the avionics trust their data. The scales are those of the ADS-B version in I021/210.
    extended:
      - - { id: NUCRNACV, name: nucr_or_nacv, doc: The uncertainty or accuracy category of the velocity., bits: 3 }
        - { id: NUCPNIC, name: nucp_or_nic, doc: The uncertainty or integrity category of the position., bits: 4 }
      - - { id: NICBARO, name: nic_baro, doc: The pressure altitude was cross-checked., bits: 1 }
        - { id: SIL, name: sil, doc: The integrity level of the position source., bits: 2 }
        - { id: NACP, name: nacp, doc: The accuracy category of the position., bits: 4 }
      - - { spare: 2 }
        - { id: SILS, name: sil_basis, bits: 1, values: { 0: per_flight_hour, 1: per_sample } }
        - { id: SDA, name: sda, doc: The design assurance level of the position system., bits: 2 }
        - { id: GVA, name: gva, doc: The accuracy category of the geometric height., bits: 2 }
      - - { id: PIC, name: pic, doc: The integrity category of the position on one scale for all versions., bits: 4 }
        - { spare: 3 }
  - id: 110
    name: trajectory_intent
    title: Trajectory Intent
    clause: 5.2.17
    doc: The path that the aircraft plans to fly.
    compound:
      - { id: TIS, name: status, type: trajectory_status }
      - { id: TID, name: points, repeat: count, entry: trajectory_point, type: trajectory_point }
  - id: 130
    name: position_wgs84
    title: Position in WGS-84 Co-ordinates
    clause: 5.2.18
    doc: In steps of about 2.4 m. A sender may use I021/131 in its place.
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
  - id: 131
    name: precise_position_wgs84
    title: High-Resolution Position in WGS-84 Co-ordinates
    clause: 5.2.19
    doc: In steps of about 2 cm.
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -180, below: 180 }
  - { id: 132, name: amplitude, title: Message Amplitude, clause: 5.2.20, doc: How strong the last squitter was at the station., bits: 8, signed: true, unit: dBm }
  - id: 140
    name: geometric_height
    title: Geometric Height
    clause: 5.2.21
    doc: Above the WGS-84 ellipsoid. 204793.75 ft is no height; it says that the aircraft is above what it can report.
    bits: 16
    signed: true
    lsb: 25/2^2
    unit: ft
    # The stated top of 150000 ft would make a finding of that marker.
    min: -1500
  - id: 145
    name: flight_level
    title: Flight Level
    clause: 5.2.22
    doc: Pressure altitude in hundreds of feet, without QNH correction.
    bits: 16
    signed: true
    lsb: 1/2^2
    unit: FL
    min: -15
    max: 1500
  - id: 146
    name: selected_altitude
    title: Selected Altitude
    clause: 5.2.23
    doc: The altitude that is set in the autopilot or the flight management system.
    group:
      - { id: SAS, name: source_available, bits: 1 }
      - { id: S, name: source, type: selected_altitude_source }
      - { id: ALT, name: altitude, type: target_altitude }
  - id: 148
    name: final_selected_altitude
    title: Final State Selected Altitude
    clause: 5.2.24
    doc: The cleared altitude on the control panel, from avionics before ADS-B version 2. An unknown mode reads as off.
    group:
      - { id: MV, name: managed_vertical_mode, bits: 1 }
      - { id: AH, name: altitude_hold, bits: 1 }
      - { id: AM, name: approach_mode, bits: 1 }
      - { id: ALT, name: altitude, type: target_altitude }
  - id: 150
    name: airspeed
    title: Air Speed
    clause: 5.2.25
    group:
      - { id: IM, name: is_mach, bits: 1 }
      - id: AS
        name: speed
        bits: 15
        depends_on: IM
        cases:
          - { when: 0, name: indicated, lsb: 1/2^14, unit: NM/s }
          - { when: 1, name: mach, lsb: 1/1000, unit: Mach }
  - id: 151
    name: true_airspeed
    title: True Airspeed
    clause: 5.2.26
    group:
      - { id: RE, name: range_exceeded, doc: The real speed is higher than the one given., bits: 1 }
      - { id: TAS, name: speed, bits: 15, unit: kt }
  - { id: 152, name: magnetic_heading, title: Magnetic Heading, clause: 5.2.27, bits: 16, lsb: 360/2^16, unit: deg }
  - id: 155
    name: barometric_vertical_rate
    title: Barometric Vertical Rate
    clause: 5.2.28
    group:
      - { id: RE, name: range_exceeded, doc: The real rate is beyond the one given., bits: 1 }
      - { id: BVR, name: rate, type: climb_rate }
  - id: 157
    name: geometric_vertical_rate
    title: Geometric Vertical Rate
    clause: 5.2.29
    group:
      - { id: RE, name: range_exceeded, doc: The real rate is beyond the one given., bits: 1 }
      - { id: GVR, name: rate, type: climb_rate }
  - id: 160
    name: velocity_polar
    title: Airborne Ground Vector
    clause: 5.2.30
    doc: Over the ground, of a target in flight. That of one on the surface is in the expansion field.
    group:
      - { id: RE, name: range_exceeded, doc: The real speed is higher than the one given., bits: 1 }
      - { id: GS, name: ground_speed, bits: 15, lsb: 1/2^14, unit: NM/s }
      - { id: TA, name: track_angle, doc: Clockwise from true north., bits: 16, lsb: 360/2^16, unit: deg }
  - id: 161
    name: track_number
    title: Track Number
    clause: 5.2.31
    group:
      - { spare: 4 }
      - { id: TRNUM, name: number, bits: 12 }
  - id: 165
    name: turn_rate
    title: Track Angle Rate
    clause: 5.2.32
    doc: Positive to the right. The largest value also stands for anything beyond it.
    group:
      - { spare: 6 }
      - { id: TAR, name: rate, bits: 10, signed: true, lsb: 1/2^5, unit: deg/s }
  - { id: 170, name: call_sign, title: Target Identification, clause: 5.2.33, type: call_sign }
  - id: 200
    name: target_status
    title: Target Status
    clause: 5.2.34
    group:
      - { id: ICF, name: intent_changed, doc: "One of the registers 4,0 to 4,2 has new content.", bits: 1 }
      - { id: LNAV, name: lateral_navigation_off, doc: The opposite of the LNAV bit in the squitter., bits: 1 }
      - { spare: 1 }
      - id: PS
        name: emergency
        bits: 3
        values:
          0: { name: no_emergency, doc: Or none was reported. }
          1: general
          2: medical
          3: minimum_fuel
          4: no_communications
          5: unlawful_interference
          6: downed_aircraft
      - id: SS
        name: surveillance_status
        bits: 2
        values:
          0: no_condition
          1: { name: permanent_alert, doc: An emergency. }
          2: { name: temporary_alert, doc: The squawk changed to one that is no emergency. }
          3: { name: spi, doc: The pilot pressed IDENT. }
  - id: 210
    name: link
    title: MOPS Version
    clause: 5.2.35
    doc: The data link and the ADS-B (MOPS) version that the target uses.
    group:
      - { spare: 1 }
      - { id: VNS, name: version_unsupported, doc: The station read the message as one of a version that it knows., bits: 1 }
      - id: VN
        name: version
        bits: 3
        values:
          0: { name: do_260, doc: Version 0; also ED-102. }
          1: { name: do_260a, doc: Version 1. }
          2: { name: do_260b, doc: Version 2; also ED-102A. }
      - { id: LTT, name: technology, bits: 3, values: { 0: other, 1: uat, 2: extended_squitter, 3: vdl4 } }
  - id: 220
    name: weather
    title: Met Information
    clause: 5.2.36
    compound:
      - { id: WS, name: wind_speed, bits: 16, unit: kt, max: 300 }
      - { id: WD, name: wind_direction, bits: 16, unit: deg, min: 1, max: 360 }
      - { id: TMP, name: temperature, bits: 16, signed: true, lsb: 1/2^2, unit: degC, min: -100, max: 100 }
      - { id: TRB, name: turbulence, bits: 8, max: 15 }
  - { id: 230, name: roll_angle, title: Roll Angle, clause: 5.2.37, type: roll_angle }
  - id: 250
    name: mode_s_registers
    title: Mode S MB Data
    clause: 5.2.38
    doc: Each is 56 bits of content and then the two digits of the register's address.
    repeat: count
    entry: mode_s_register
    bits: 64
  - id: 260
    name: resolution_advisory
    title: ACAS Resolution Advisory Report
    clause: 5.2.39
    doc: The active ACAS advisory, as the aircraft broadcast it.
    group:
      - { id: TYP, name: type_code, doc: 28 in an extended squitter., bits: 5 }
      - { id: STYP, name: subtype, doc: 2 in an extended squitter., bits: 3 }
      - { id: ARA, name: active_advisories, bits: 14 }
      - { id: RAC, name: complements, doc: The manoeuvres that other aircraft asked this one to avoid., bits: 4 }
      - { id: RAT, name: terminated, bits: 1 }
      - { id: MTE, name: multiple_threats, bits: 1 }
      - { id: TTI, name: threat_type, doc: Tells how to read the threat's identity., bits: 2 }
      - { id: TID, name: threat_identity, bits: 26 }
  - id: 271
    name: surface_capabilities
    title: Surface Capabilities and Characteristics
    clause: 5.2.40
    doc: What the avionics offer on the ground, and the size of the aircraft.
    last_fx: false
    extended:
      - - { spare: 2 }
        - { id: POA, name: position_offset_applied, doc: The position is that of the ADS-B reference point., bits: 1 }
        - { id: CDTIS, name: traffic_display_operational, doc: The cockpit shows surface traffic (CDTI)., bits: 1 }
        - { id: B2LOW, name: low_power, doc: A class B2 transmitter of under 70 W., bits: 1 }
        - { id: RAS, name: receiving_atc_services, bits: 1 }
        - { id: IDENT, name: ident, doc: The IDENT switch is on., bits: 1 }
      - - { spare: 4 }
        - { id: LW, name: size_code, doc: The class of length and width., bits: 4 }
  - id: 295
    name: data_ages
    title: Data Ages
    clause: 5.2.41
    doc: How old the items of these names are. 25.5 s also stands for anything older.
    compound:
      - { id: AOS, name: operational_status, type: age }
      - { id: TRD, name: descriptor, type: age }
      - { id: M3A, name: mode_3a, type: age }
      - { id: QI, name: quality, type: age }
      - { id: TI1, name: trajectory_intent, type: age }
      - { id: MAM, name: amplitude, type: age }
      - { id: GH, name: geometric_height, type: age }
      - { id: FL, name: flight_level, type: age }
      - { id: ISA, name: selected_altitude, type: age }
      - { id: FSA, name: final_selected_altitude, type: age }
      - { id: AS, name: airspeed, type: age }
      - { id: TAS, name: true_airspeed, type: age }
      - { id: MH, name: magnetic_heading, type: age }
      - { id: BVR, name: barometric_vertical_rate, type: age }
      - { id: GVR, name: geometric_vertical_rate, type: age }
      - { id: GV, name: velocity_polar, type: age }
      - { id: TAR, name: turn_rate, type: age }
      - { id: TI2, name: call_sign, type: age }
      - { id: TS, name: target_status, type: age }
      - { id: MET, name: weather, type: age }
      - { id: ROA, name: roll_angle, type: age }
      - { id: ARA, name: resolution_advisory, type: age }
      - { id: SCC, name: surface_capabilities, type: age }
  - { id: 400, name: receiver_id, title: Receiver ID, clause: 5.2.42, doc: Which station of a distributed system received the target., bits: 8 }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 040, 161, 015, 071, 130, 131,
  072, 150, 151, 080, 073, 074, 075,
  076, 140, 090, 210, 070, 230, 145,
  152, 200, 155, 157, 160, 165, 077,
  170, 020, 220, 146, 148, 110, 016,
  008, 271, 132, 250, 260, 400, 295,
  spare, spare, spare, spare, spare, RE, SP,
]
rules:
  - { require: [010, 040, 080, 090] }
  - { nonzero: [008] }
  - { when: { present: 130 }, require_any: [071, 073], reason: with a position }
  - { when: { present: 131 }, require_any: [071, 073], reason: with a position }
  - { when: { present: 160 }, require_any: [072, 075], reason: with a velocity }
  - { when: { present: 074 }, require: [073], reason: with I021/074, clause: 5.2.11 }
  - { when: { present: 076 }, require: [075], reason: with I021/076, clause: 5.2.13 }
  - { when: { field: 210/VN, not_in: [0, 1] }, forbid: [148], reason: from ADS-B version 2 on, severity: warning }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: [071, 073, 072, 075, 077]
  latitude: [131/LAT, 130/LAT]
  longitude: [131/LON, 130/LON]
  height: [140, 145]
  track: 161/TRNUM
  address: 080
  call_sign: 170
  squawk: 070/MODE3A
  flight_level: 145
  geometric_height: { field: 140, unless: { field: 140, in: [0x7fff] } }
  ground_speed: { field: 160/GS, unless: 160/RE }
  track_angle: 160/TA
  vertical_rate: [{ field: 155/BVR, unless: 155/RE }, { field: 157/GVR, unless: 157/RE }]
  on_ground: 040/GBS
