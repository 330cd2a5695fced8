# yaml-language-server: $schema=schema.json
title: Types that are the same in every category
types:
  # Source and time
  - name: data_source
    doc: The system that data comes from.
    group:
      - { id: SAC, name: sac, title: System area code, bits: 8 }
      - { id: SIC, name: sic, title: System identification code, bits: 8 }
  - { name: time_of_day, doc: Time since midnight UTC., bits: 24, lsb: 1/2^7, unit: s, below: 86400 }

  # Identity
  - { name: aircraft_address, doc: The 24-bit address of a transponder., bits: 24, hex: true }
  - { name: call_sign, doc: A call sign or registration of up to eight characters., bits: 48, text: icao }
  - { name: squawk, doc: A reply code of four octal digits., bits: 12, text: octal }
  - name: mode_3a_code
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
      - { spare: 1 }
      - { id: MODE3A, name: code, type: squawk }
  - name: mode_2_code
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
      - { spare: 1 }
      - { id: MODE2, name: code, type: squawk }
  - name: mode_1_code
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
      - { id: MODE1, name: code, doc: "The pulses A4, A2, A1, B2 and B1.", bits: 5 }
  - name: vehicle_fleet
    doc: What a ground vehicle is for.
    bits: 8
    values:
      0: unknown
      1: { name: atc_equipment_maintenance, doc: Looks after the equipment of air traffic control. }
      2: airport_maintenance
      3: { name: fire, doc: Of the fire service. }
      4: { name: bird_scarer, doc: Drives birds off the airfield. }
      5: snow_plough
      6: runway_sweeper
      7: emergency
      8: police
      9: bus
      10: { name: tug, doc: Pushes back or tows aircraft. }
      11: grass_cutter
      12: fuel
      13: baggage
      14: catering
      15: aircraft_maintenance
      16: { name: follow_me, doc: Leads aircraft on the ground; the standards call it Flyco. }
  - name: vehicle_message
    doc: A preset message from a ground vehicle.
    group:
      - { id: TRB, name: in_trouble, bits: 1 }
      - id: MSG
        name: activity
        bits: 7
        values:
          1: towing_aircraft
          2: { name: follow_me, doc: It leads an aircraft. }
          3: { name: runway_check, doc: It inspects a runway. }
          4: { name: emergency_operation, doc: "It answers a fire or a medical emergency, for example." }
          5: { name: work_in_progress, doc: "It does maintenance, sweeps or scares birds, for example." }

  # Height
  - { name: flight_level, doc: Pressure altitude in hundreds of feet., bits: 14, signed: true, lsb: 1/2^2, unit: FL }
  - name: reported_flight_level
    doc: The pressure altitude in a reply.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: FL, name: level, type: flight_level }
  - name: mode_c_reply
    doc: The pulses of a Mode C reply, and which of them were of low quality.
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { spare: 2 }
      - { id: MODEC, name: gray_code, doc: "One bit for each pulse, in the order of the quality flags.", bits: 12 }
      - { spare: 4 }
      - { id: QC1, name: low_quality_c1, bits: 1 }
      - { id: QA1, name: low_quality_a1, bits: 1 }
      - { id: QC2, name: low_quality_c2, bits: 1 }
      - { id: QA2, name: low_quality_a2, bits: 1 }
      - { id: QC4, name: low_quality_c4, bits: 1 }
      - { id: QA4, name: low_quality_a4, bits: 1 }
      - { id: QB1, name: low_quality_b1, bits: 1 }
      - { id: QD1, name: low_quality_d1, bits: 1 }
      - { id: QB2, name: low_quality_b2, bits: 1 }
      - { id: QD2, name: low_quality_d2, bits: 1 }
      - { id: QB4, name: low_quality_b4, bits: 1 }
      - { id: QD4, name: low_quality_d4, bits: 1 }
  - { name: height, bits: 16, signed: true, lsb: 25/2^2, unit: ft }

  # Radar
  - { name: processing_chain, doc: Which of a sensor's two data processors is in use., bits: 1, values: { 0: first, 1: second } }
  - { name: antenna, bits: 1, values: { 0: first, 1: second } }
  - { name: azimuth, doc: Clockwise from north., bits: 16, lsb: 360/2^16, unit: deg }
  - { name: sector_azimuth, doc: The sector that the antenna is entering., bits: 8, lsb: 360/2^8, unit: deg }
  - { name: rotation_period, doc: The time of one turn of the antenna., bits: 16, lsb: 1/2^7, unit: s }
  - { name: radar_range, doc: Slant distance from the antenna., bits: 16, lsb: 1/2^8, unit: NM }
  - name: radar_position_polar
    doc: Where a target was measured, as seen from the antenna.
    group:
      - { id: RHO, name: range, type: radar_range }
      - { id: THETA, name: azimuth, type: azimuth }
  - name: radar_position_cartesian
    doc: The calculated position, east and north of the radar.
    group:
      - { id: X, name: x, bits: 16, signed: true, lsb: 1/2^7, unit: NM }
      - { id: Y, name: y, bits: 16, signed: true, lsb: 1/2^7, unit: NM }
  - name: radar_velocity_polar
    group:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 1/2^14, unit: NM/s, max: 2 }
      - { id: HDG, name: heading, doc: "The direction of travel, clockwise from true north.", bits: 16, lsb: 360/2^16, unit: deg }
  - name: radar_height
    doc: Above mean sea level, as measured by a 3D radar.
    group:
      - { spare: 2 }
      - { id: 3DH, name: height, bits: 14, signed: true, lsb: 25, unit: ft }
  - name: radar_detection
    doc: How the target was seen in this scan.
    bits: 3
    values:
      0: { name: not_detected, doc: Any position in the report is extrapolated. }
      1: psr
      2: ssr
      3: ssr_and_psr
      4: mode_s_all_call
      5: mode_s_roll_call
      6: mode_s_all_call_and_psr
      7: mode_s_roll_call_and_psr
  - name: radar_track_status
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
        - { id: RAD, name: sensors, doc: What keeps the track up., bits: 2, values: { 0: combined, 1: psr, 2: ssr_or_mode_s, 3: invalid } }
        - { id: DOU, name: doubtful_association, doc: The plot may belong to another track., bits: 1 }
        - { id: MAH, name: horizontal_manoeuvre, bits: 1 }
        - { id: CDM, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: unknown } }
      - - { id: TRE, name: last_report, doc: The track ends here., bits: 1 }
        - { id: GHO, name: ghost, doc: The track may come from a false target., bits: 1 }
        - { id: SUP, name: supported_by_neighbour, doc: Data from another radar of the cluster keeps the track up., bits: 1 }
        - { id: TCC, name: slant_range_corrected, doc: Plots were projected onto the tangent plane at the radar before tracking., bits: 1 }
        - { spare: 3 }
  - name: radar_track_quality
    doc: Standard deviations of the track.
    group:
      - { id: SIGX, name: x, bits: 8, lsb: 1/2^7, unit: NM }
      - { id: SIGY, name: y, bits: 8, lsb: 1/2^7, unit: NM }
      - { id: SIGV, name: ground_speed, bits: 8, lsb: 1/2^14, unit: NM/s }
      - { id: SIGH, name: heading, bits: 8, lsb: 360/2^12, unit: deg }
  - name: radar_plot_characteristics
    doc: How wide and how strong the replies and echoes were.
    compound:
      - { id: SRL, name: ssr_run_length, doc: The angle over which replies came in., bits: 8, lsb: 360/2^13, unit: deg }
      - { id: SRR, name: ssr_reply_count, bits: 8 }
      - { id: SAM, name: ssr_amplitude, bits: 8, signed: true, unit: dBm }
      - { id: PRL, name: psr_run_length, doc: The angle over which echoes came in., bits: 8, lsb: 360/2^13, unit: deg }
      - { id: PAM, name: psr_amplitude, bits: 8, signed: true, unit: dBm }
      - { id: RPD, name: range_difference, doc: PSR minus SSR; it saturates., bits: 8, signed: true, lsb: 1/2^8, unit: NM }
      - { id: APD, name: azimuth_difference, doc: PSR minus SSR; it saturates., bits: 8, signed: true, lsb: 360/2^14, unit: deg }
  - name: radar_doppler_speed
    doc: Speed along the line of sight. The sender decides which direction is positive.
    compound:
      - id: CAL
        name: calculated
        group:
          - { id: D, name: doubtful, bits: 1 }
          - { spare: 5 }
          - { id: CAL, name: speed, bits: 10, signed: true, unit: m/s }
      - id: RDS
        name: measurements
        doc: The raw speeds, before their ambiguity is resolved.
        repeat: count
        entry: doppler_measurement
        group:
          - { id: DOP, name: speed, bits: 16, unit: m/s }
          - { id: AMB, name: ambiguity, doc: The speed is known only up to a multiple of this., bits: 16, unit: m/s }
          - { id: FRQ, name: transmitter_frequency, bits: 16, unit: MHz }
  - name: radar_transponder_status
    doc: What the transponder and ACAS can do, and the flight status.
    group:
      - { id: COM, name: communications, type: communications_capability }
      - id: STAT
        name: flight_status
        bits: 3
        values: { 0: airborne, 1: on_ground, 2: alert_airborne, 3: alert_on_ground, 4: alert_and_spi, 5: spi, 7: unknown }
      - { id: SI, name: ii_codes_only, doc: The transponder does not support SI codes., bits: 1 }
      - { spare: 1 }
      - { id: MSSC, name: specific_services, doc: It offers Mode S specific services., bits: 1 }
      - { id: ARC, name: altitude_resolution, type: altitude_resolution }
      - { id: AIC, name: reports_identification, bits: 1 }
      - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0.", bits: 1 }
      - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
  - name: code_confidence
    doc: Which pulses of a four-digit reply code were of low quality.
    group:
      - { spare: 4 }
      - { id: QA4, name: low_quality_a4, bits: 1 }
      - { id: QA2, name: low_quality_a2, bits: 1 }
      - { id: QA1, name: low_quality_a1, bits: 1 }
      - { id: QB4, name: low_quality_b4, bits: 1 }
      - { id: QB2, name: low_quality_b2, bits: 1 }
      - { id: QB1, name: low_quality_b1, bits: 1 }
      - { id: QC4, name: low_quality_c4, bits: 1 }
      - { id: QC2, name: low_quality_c2, bits: 1 }
      - { id: QC1, name: low_quality_c1, bits: 1 }
      - { id: QD4, name: low_quality_d4, bits: 1 }
      - { id: QD2, name: low_quality_d2, bits: 1 }
      - { id: QD1, name: low_quality_d1, bits: 1 }
  - name: mode_1_confidence
    doc: Which pulses of a Mode 1 reply were of low quality.
    group:
      - { spare: 3 }
      - { id: QA4, name: low_quality_a4, bits: 1 }
      - { id: QA2, name: low_quality_a2, bits: 1 }
      - { id: QA1, name: low_quality_a1, bits: 1 }
      - { id: QB2, name: low_quality_b2, bits: 1 }
      - { id: QB1, name: low_quality_b1, bits: 1 }
  - name: reported_availability
    group:
      - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
      - { id: VAL, name: available, bits: 1 }
  - name: reported_support
    group:
      - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
      - { id: VAL, name: supported, bits: 1 }
  - name: reported_activity
    group:
      - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
      - { id: VAL, name: active, doc: It was in use for this plot., bits: 1 }
  - name: reported_acas_version
    group:
      - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
      - { id: VAL, name: version, bits: 4, values: { 0: not_extended, 1: acas_xa_version_1, 2: acas_xu_version_1 } }

  # Modes 4 and 5
  - { name: iff_reply, doc: The outcome of a friend-or-foe interrogation., bits: 2, values: { 0: not_interrogated, 1: friendly, 2: unknown, 3: no_reply } }
  - name: mode_5_summary
    doc: Which Mode 5 replies came in, and which codes of the report are from them.
    group:
      - { id: M5, name: interrogated, bits: 1 }
      - { id: ID, name: authenticated_id, bits: 1 }
      - { id: DA, name: authenticated_data, bits: 1 }
      - { id: M1, name: gave_mode_1, bits: 1 }
      - { id: M2, name: gave_mode_2, bits: 1 }
      - { id: M3, name: gave_mode_3a, bits: 1 }
      - { id: MC, name: gave_mode_c, bits: 1 }
      - { spare: 1 }
  - name: mode_5_position
    doc: The WGS-84 position that the target reports.
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
  - name: mode_5_height
    doc: The GNSS height that the target reports, above the WGS-84 ellipsoid.
    group:
      - { spare: 1 }
      - { id: RES, name: resolution, type: altitude_resolution }
      - { id: GA, name: height, bits: 14, signed: true, lsb: 25, unit: ft, min: -1000 }
  - name: extended_mode_1_code
    doc: A Mode 1 code of four digits.
    group:
      - { id: V, name: validated, doc: The V bit of other reply codes has the opposite sense., bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
      - { spare: 1 }
      - { id: EM1, name: code, type: squawk }

  # Weather
  - { name: weather_coordinates, doc: Whose origin the coordinates count from., bits: 1, values: { 0: local, 1: system } }
  - name: shading_direction
    doc: The direction in which Cartesian vectors run, in steps of 22.5 degrees. It is 0 for polar vectors.
    bits: 3
    values:
      0: north
      1: north_north_east
      2: north_east
      3: east_north_east
      4: east
      5: east_south_east
      6: south_east
      7: south_south_east
  - name: weather_processing
    extended:
      - - { id: F, name: scale_exponent, doc: "The f in the step of this picture's distances.", bits: 5, signed: true }
        - { id: R, name: reduction_step, doc: How far the data is being thinned out; 0 in normal operation., bits: 3 }
        - { id: Q, name: parameters, doc: The sender defines these bits., bits: 15 }

  # Mode S
  - { name: register_content, doc: The 56 bits of a Mode S register., bits: 56 }
  - name: mode_s_register
    doc: A transponder's register, with its address.
    group:
      - { id: MBDATA, name: content, type: register_content }
      - { id: BDS1, name: bds1, doc: The first digit of the register's address., bits: 4 }
      - { id: BDS2, name: bds2, doc: The second digit of the register's address., bits: 4 }
  - name: communications_capability
    bits: 3
    values:
      0: { name: surveillance_only, doc: No data link. A sensor also sends this until it has read the capability. }
      1: { name: comm_a_b, doc: "Messages of 56 bits, up (Comm-A) and down (Comm-B)." }
      2: { name: comm_a_b_uplink_elm, doc: "Comm-A and Comm-B, and extended length messages from the ground." }
      3: { name: comm_a_b_uplink_downlink_elm, doc: "Comm-A and Comm-B, and extended length messages both ways." }
      4: { name: level_5, doc: "A transponder of level 5, which serves several interrogators at once." }
  - name: altitude_resolution
    doc: The step in which a transponder reports its altitude.
    bits: 1
    values:
      0: { name: feet_100, doc: Steps of 100 ft. }
      1: { name: feet_25, doc: Steps of 25 ft. }

  # What an aircraft reports of itself
  - name: selected_altitude_source
    bits: 2
    values:
      0: unknown
      1: { name: aircraft_altitude, doc: The altitude that the aircraft is holding. }
      2: { name: control_panel, doc: The MCP or FCU. }
      3: flight_management_system
  - name: trajectory_status
    extended:
      - - { id: NAV, name: unavailable, bits: 1 }
        - { id: NVB, name: invalid, bits: 1 }
        - { spare: 5 }
  - name: trajectory_point
    doc: A point at which the planned path of an aircraft changes.
    group:
      - { id: TCA, name: number_unavailable, bits: 1 }
      - { id: NC, name: non_compliant, doc: The aircraft is not going to follow this path., bits: 1 }
      - { id: TCPN, name: number, doc: Counts from 0., bits: 6 }
      - { id: ALT, name: altitude, bits: 16, signed: true, lsb: 10, unit: ft, min: -1500, max: 150000 }
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
      - id: PT
        name: kind
        bits: 4
        values:
          0: unknown
          1: fly_by_waypoint
          2: fly_over_waypoint
          3: holding_pattern
          4: procedure_hold
          5: procedure_turn
          6: radius_to_fix_leg
          7: top_of_climb
          8: top_of_descent
          9: start_of_level
          10: crossover_altitude
          11: transition_altitude
      - { id: TD, name: turn, bits: 2, values: { 0: not_available, 1: right, 2: left, 3: straight } }
      - { id: TRA, name: turn_radius_available, bits: 1 }
      - { id: TOA, name: time_unavailable, bits: 1 }
      - { id: TOV, name: time, doc: "When the aircraft expects to be there, counted from midnight.", bits: 24, unit: s }
      - { id: TTR, name: turn_radius, bits: 16, lsb: 1/100, unit: NM }
  - { name: turn_direction, bits: 2, values: { 0: not_available, 1: left, 2: right, 3: straight } }
  - { name: roll_angle, doc: Negative when the left wing is down., bits: 16, signed: true, lsb: 1/100, unit: deg, min: -180, max: 180 }
  - { name: equipment_state, bits: 2, values: { 0: unknown, 1: not_operational, 2: operational, 3: invalid } }
  - { name: differential_correction, bits: 2, values: { 0: unknown, 1: applied, 2: not_applied, 3: invalid } }
  - name: emitter_category
    doc: What kind of aircraft, vehicle or obstacle is sending, in the codes from before CAT021 edition 2.
    bits: 8
    values:
      1: { name: light_aircraft, doc: Up to 7 t. }
      3: { name: medium_aircraft, doc: Between 7 and 136 t. }
      5: { name: heavy_aircraft, doc: From 136 t. }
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

  # ADS-B version 3
  - name: optional_flag
    doc: A flag that counts only if it is populated.
    group:
      - { id: EP, name: populated, bits: 1 }
      - { id: VAL, name: value, bits: 1 }
  - name: emergency_v3
    doc: The emergency codes of ADS-B version 3, which differ from the older ones.
    bits: 3
    values:
      0: { name: no_emergency, doc: Or none was reported. }
      1: general
      2: { name: lost_link, doc: An unmanned aircraft is cut off from its pilot. }
      3: minimum_fuel
      4: no_communications
      5: unlawful_interference
      6: automatic_distress
      7: manual_distress
  - name: reduced_capability
    group:
      - { id: EP, name: populated, bits: 1 }
      - { id: VAL, name: equipment, bits: 2, values: { 0: not_reduced, 1: traffic_awareness_beacon, 3: other } }
  - name: transmit_power
    doc: At the antenna port, rounded down.
    group:
      - { id: EP, name: populated, bits: 1 }
      - { id: VAL, name: level, bits: 2, values: { 0: low_or_unknown, 1: watts_70, 2: watts_125, 3: watts_200 } }
  - name: active_transponder
    group:
      - { id: EP, name: populated, bits: 1 }
      - id: VAL
        name: side
        bits: 2
        values:
          0: unknown
          1: { name: first, doc: The pilot's or the only one. }
          2: { name: second, doc: The co-pilot's. }
          3: backup
  - name: detect_and_avoid
    group:
      - { id: EP, name: populated, bits: 1 }
      - id: VAL
        name: capability
        bits: 2
        values:
          0: unsupported
          1: { name: well_clear_and_advisories, doc: With operational coordination messages. }
          2: { name: well_clear, doc: With operational coordination messages. }
  - name: advisory_sense
    doc: The directions in which the collision avoidance system resolves a conflict.
    group:
      - { id: EP, name: populated, bits: 1 }
      - { id: VAL, name: directions, bits: 2, values: { 0: vertical, 1: horizontal, 2: blended, 3: either_per_intruder } }
  - name: collision_avoidance
    group:
      - { id: EP, name: populated, bits: 1 }
      - id: VAL
        name: system
        bits: 3
        values:
          0: tcas_2_or_none
          1: { name: other_active, doc: Active and not TCAS II. }
          2: { name: other_active_coordinating, doc: It also sends operational coordination messages. }
          3: active_junior
          4: { name: passive_receiving_resolutions, doc: It receives TCAS resolution messages on 1030 MHz. }
          5: { name: passive_receiving_coordination, doc: It receives only operational coordination messages. }

  # System tracks
  - name: target_size
    doc: A length that comes alone is the target's largest dimension.
    extended:
      - - { id: LENGTH, name: length, bits: 7, unit: m }
      - - { id: ORIENTATION, name: orientation, doc: "Where the nose points, from true north.", bits: 7, lsb: 360/2^7, unit: deg }
      - - { id: WIDTH, name: width, bits: 7, unit: m }
  - { name: track_age, doc: How old a part of a track is., bits: 8, lsb: 1/2^2, unit: s }
  - { name: long_track_age, doc: How old a seldom updated part of a track is., bits: 16, lsb: 1/2^2, unit: s }
  - { name: height_kind, bits: 1, values: { 0: barometric, 1: geometric } }
  - name: height_source
    doc: Where a tracker's geometric height comes from.
    bits: 3
    values:
      0: no_source
      1: gnss
      2: radar_3d
      3: triangulation
      4: radar_coverage
      5: speed_table
      6: default_height
      7: multilateration
  - name: tracked_altitude
    doc: A tracker's pressure altitude in hundreds of feet.
    bits: 15
    signed: true
    lsb: 1/2^2
    unit: FL
    min: -15
    max: 1500

  # Flight plans
  - name: flight_plan_id
    doc: The number of a flight in the Integrated Initial Flight Plan Processing System (IFPS).
    group:
      - id: TYP
        name: kind
        bits: 2
        values: { 0: plan_number, 1: unit_1_flight_number, 2: unit_2_flight_number, 3: unit_3_flight_number }
      - { spare: 3 }
      - { id: NBR, name: number, bits: 27, max: 99999999 }
  - name: traffic_kind
    bits: 2
    values:
      0: unknown
      1: { name: general, doc: "Flies by civil rules (GAT)." }
      2: { name: operational, doc: "Flies by military rules (OAT)." }
      3: not_applicable
  - { name: flight_rules, bits: 2, values: { 0: instrument, 1: visual, 2: not_applicable, 3: controlled_visual } }
  - name: rvsm_status
    doc: Whether a flight may use the reduced vertical separation minimum.
    bits: 2
    values: { 0: unknown, 1: approved, 2: exempt, 3: not_approved }
  - name: flight_category
    group:
      - { id: GATOAT, name: traffic, type: traffic_kind }
      - { id: FR1FR2, name: flight_rules, type: flight_rules }
      - { id: RVSM, name: rvsm, type: rvsm_status }
      - { id: HPR, name: high_priority, bits: 1 }
      - { spare: 1 }
  - name: wake_category
    doc: "Each code is an ASCII letter: H, J, L or M."
    bits: 8
    values: { 72: heavy, 74: super_heavy, 76: light, 77: medium }
  - name: assigned_mode_3a
    group:
      - { spare: 4 }
      - { id: MODE3A, name: code, type: squawk }
  - { name: cleared_flight_level, doc: In hundreds of feet., bits: 16, lsb: 1/2^2, unit: FL }
  - name: runway
    doc: A runway's designator, such as 09L.
    group:
      - { id: NU1, name: first_digit, bits: 8, text: ascii }
      - { id: NU2, name: second_digit, bits: 8, text: ascii }
      - { id: LTR, name: letter, bits: 8, text: ascii }
  - name: control_position
    doc: Who controls a flight, in codes that sender and receiver agree on.
    group:
      - { id: CENTRE, name: centre, bits: 8 }
      - { id: POSITION, name: position, bits: 8 }
  - name: working_position
    doc: A controller's place in a centre, in codes that sender and receiver agree on.
    group:
      - { id: CEN, name: centre, bits: 8 }
      - { id: POS, name: position, bits: 8 }
  - name: flight_time
    doc: When a step of a departure or arrival takes place. Estimates come from the flight plan, predictions from surveillance.
    group:
      - id: TYP
        name: event
        bits: 5
        values:
          0: scheduled_off_block
          1: estimated_off_block
          2: estimated_take_off
          3: actual_off_block
          4: predicted_runway_hold
          5: actual_runway_hold
          6: actual_line_up
          7: actual_take_off
          8: estimated_arrival
          9: predicted_landing
          10: actual_landing
          11: actual_off_runway
          12: predicted_at_gate
          13: actual_on_block
      - { id: DAY, name: day, bits: 2, values: { 0: today, 1: yesterday, 2: tomorrow, 3: invalid } }
      - { spare: 4 }
      - { id: HOR, name: hour, bits: 5, max: 23 }
      - { spare: 2 }
      - { id: MIN, name: minute, bits: 6, max: 59 }
      - { id: AVS, name: second_unavailable, bits: 1 }
      - { spare: 1 }
      - { id: SEC, name: second, bits: 6, max: 59 }
  - name: stand_status
    group:
      - { id: EMP, name: occupancy, bits: 2, values: { 0: empty, 1: occupied, 2: unknown, 3: invalid } }
      - { id: AVL, name: availability, bits: 2, values: { 0: available, 1: not_available, 2: unknown, 3: invalid } }
      - { spare: 4 }
