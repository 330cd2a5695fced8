# yaml-language-server: $schema=../schema.json
category: 11
edition: 1.2
date: 2008-05-01
basis: decoders
sources: [asterix-specs, Wireshark's older dissector]
title: Tracks, flight plans and alerts of an airport surface system (A-SMGCS)
items:
  - id: 000
    name: message_type
    bits: 8
    values:
      1: { name: target_report, doc: It can carry a flight plan and alerts too. }
      2: { name: flight_plan_attached, doc: By hand. }
      3: { name: flight_plan_detached, doc: By hand. }
      4: flight_plan_inserted
      5: flight_plan_deleted
      6: flight_plan_modified
      7: hold_bar_status
  - { id: 010, name: data_source, title: Data Source Identifier, doc: The SAC is 0 for data that stays within the airport., type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the system's services this belongs to., bits: 8 }
  - id: 041
    name: position_wgs84
    title: Position in WGS-84 Coordinates
    group:
      - { id: LAT, name: latitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 32, signed: true, lsb: 180/2^31, unit: deg }
  - id: 042
    name: position_cartesian
    title: Calculated Position in Cartesian Co-ordinates
    group:
      - { id: X, name: x, bits: 16, signed: true, unit: m }
      - { id: Y, name: y, bits: 16, signed: true, unit: m }
  - id: 060
    name: mode_3a
    title: Mode-3/A Code in Octal Representation
    group:
      - { spare: 4 }
      - { id: MOD3A, name: code, type: squawk }
  - { id: 090, name: flight_level, title: Measured Flight Level, doc: The last measured level that the tracker believed., bits: 16, signed: true, lsb: 1/2^2, unit: FL, min: -12, max: 1500 }
  - id: 092
    name: geometric_height
    title: Calculated Track Geometric Altitude
    doc: The tracker's estimate above mean sea level, and not above the ellipsoid; I011/170 tells its source.
    bits: 16
    signed: true
    lsb: 25/2^2
    unit: ft
    min: -1500
    max: 150000
  - id: 093
    name: barometric_altitude
    title: Calculated Track Barometric Altitude
    doc: The tracker's estimate.
    group:
      - { id: QNH, name: qnh_corrected, doc: "It is an altitude above sea level, and not a flight level.", bits: 1 }
      - { id: CTBA, name: altitude, type: tracked_altitude }
  - { id: 140, name: time_of_day, title: Time of Track Information, type: time_of_day }
  - id: 161
    name: track_number
    group:
      - { spare: 1 }
      - { id: FTN, name: number, bits: 15 }
  - id: 170
    name: track_status
    caution: Wireshark's older dissector reads a fourth octet in edition 1.2, as 1.3 has it. If `_extents` shows one, read the data as 1.3.
    extended:
      - - { id: MON, name: single_sensor, doc: Only one sensor feeds the track., bits: 1 }
        - { id: GBS, name: on_ground, doc: As the transponder says; false also where it is not known., bits: 1 }
        - { id: MRH, name: most_reliable_height, type: height_kind }
        - { id: SRC, name: height_source, doc: Where I011/092 comes from., type: height_source }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
      - - { id: SIM, name: simulated, bits: 1 }
        - { id: TSE, name: last_report, doc: This receiver gets no more of the track., bits: 1 }
        - { id: TSB, name: first_report, doc: The track is new to this receiver., bits: 1 }
        - { id: FRIFOE, name: mode_4, type: iff_reply }
        - { id: ME, name: military_emergency, bits: 1 }
        - { id: MI, name: military_identification, bits: 1 }
      - - { id: AMA, name: amalgamated, doc: Merged from the tracks of several trackers., bits: 1 }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: CST, name: coasting, doc: No sensor has updated the track of late., bits: 1 }
        - { id: FPC, name: has_flight_plan, bits: 1 }
        - { id: AFF, name: ads_b_inconsistent, doc: ADS-B and the other sensors disagree., bits: 1 }
        - { spare: 2 }
  - id: 202
    name: velocity_cartesian
    title: Calculated Track Velocity in Cartesian Coordinates
    group:
      - { id: VX, name: x, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
      - { id: VY, name: y, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
  - id: 210
    name: acceleration
    title: Calculated Acceleration
    group:
      - { id: AX, name: x, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
      - { id: AY, name: y, bits: 8, signed: true, lsb: 1/2^2, unit: m/s2, min: -31, max: 31 }
  - { id: 215, name: vertical_rate, title: Calculated Rate Of Climb/Descent, doc: The tracker's estimate; positive in a climb., bits: 16, signed: true, lsb: 25/2^2, unit: ft/min }
  - id: 245
    name: target_identification
    group:
      - id: STI
        name: source
        caution: The codes are those of CAT010. Wireshark's older dissector takes 0 as not downlinked, 1 as a downlinked call sign and 2 as a downlinked registration.
        bits: 2
        values: { 0: downlinked, 1: call_sign_not_downlinked, 2: registration_not_downlinked }
      - { spare: 6 }
      - { id: TID, name: call_sign, type: call_sign }
  - { id: 270, name: target_size, title: Target Size and Orientation, type: target_size }
  - id: 290
    name: update_ages
    title: System Track Update Ages
    doc: How long before I011/140 each kind of data last updated the track. An age that is too great is left out.
    compound:
      - { id: PSR, name: psr, type: track_age }
      - { id: SSR, name: ssr, type: track_age }
      - { id: MDA, name: mode_3a, type: track_age }
      - { id: MFL, name: flight_level, type: track_age }
      - { id: MDS, name: mode_s, type: track_age }
      - { id: ADS, name: ads_c, type: long_track_age }
      - { id: ADB, name: ads_b, type: track_age }
      - { id: MD1, name: mode_1, type: track_age }
      - { id: MD2, name: mode_2, type: track_age }
      - { id: LOP, name: magnetic_loop, type: track_age }
      - { id: TRK, name: track, doc: Time since the track began., type: track_age }
      - { id: MUL, name: multilateration, type: track_age }
  - id: 300
    name: vehicle_fleet
    title: Vehicle Fleet Identification
    doc: What a ground vehicle is for. Codes 0 and 16 are the reverse of those in CAT010, CAT020 and CAT062.
    bits: 8
    values:
      0: follow_me
      1: atc_equipment_maintenance
      2: airport_maintenance
      3: fire
      4: bird_scarer
      5: snow_plough
      6: runway_sweeper
      7: emergency
      8: police
      9: bus
      10: tug
      11: grass_cutter
      12: fuel
      13: baggage
      14: catering
      15: aircraft_maintenance
      16: unknown
  - { id: 310, name: vehicle_message, title: Pre-programmed Message, type: vehicle_message }
  - id: 380
    name: aircraft_data
    title: Mode-S / ADS-B Related Data
    doc: What the aircraft reports of itself, by Mode S or ADS-B.
    compound:
      - id: MB
        name: mode_s_registers
        doc: Each is 7 octets of content, then the register's address.
        repeat: count
        entry: mode_s_register
        bits: 64
      - { id: ADR, name: target_address, type: aircraft_address }
      - spare
      - id: COMACAS
        name: transponder_status
        doc: What the transponder and ACAS can do, and the flight status.
        group:
          - { id: COM, name: communications, type: communications_capability }
          - id: STAT
            name: flight_status
            bits: 4
            values:
              0: airborne
              1: on_ground
              2: alert_airborne
              3: alert_on_ground
              4: alert_and_spi
              5: spi
              6: general_emergency
              7: medical
              8: minimum_fuel
              9: no_communications
              10: unlawful_interference
          - { spare: 1 }
          - id: SSC
            name: specific_services
            doc: It offers Mode S specific services.
            caution: Wireshark's older dissector reads this flag one bit earlier, where we have a spare bit.
            bits: 1
          - { id: ARC, name: altitude_resolution, type: altitude_resolution }
          - { id: AIC, name: reports_identification, bits: 1 }
          - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0.", bits: 1 }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
          - { id: AC, name: acas_in_operation, doc: "A status flag of its own, beside the register's bit in `acas_operational`.", bits: 1 }
          - { id: MN, name: multiple_navigation_aids, bits: 1 }
          - { id: DC, name: no_differential_correction, bits: 1 }
          - { spare: 5 }
      - spare
      - spare
      - spare
      - { id: ACT, name: aircraft_type, bits: 32, text: ascii }
      - { id: ECAT, name: emitter_category, type: emitter_category }
      - spare
      - id: AVTECH
        name: data_links
        group:
          - { id: VDL, name: vdl4_unavailable, bits: 1 }
          - { id: MDS, name: mode_s_unavailable, bits: 1 }
          - { id: UAT, name: uat_unavailable, bits: 1 }
          - { spare: 5 }
  - id: 390
    name: flight_plan
    title: Flight Plan Related Data
    compound:
      - { id: FPPSID, name: data_source, doc: The system that the plan comes from., type: data_source }
      - { id: CSN, name: call_sign, bits: 56, text: ascii }
      - { id: IFPSFLIGHTID, name: flight_id, type: flight_plan_id }
      - { id: FLIGHTCAT, name: flight_category, type: flight_category }
      - { id: TOA, name: aircraft_type, doc: "The ICAO designator, such as A320.", bits: 32, text: ascii }
      - { id: WTC, name: wake_category, type: wake_category }
      - { id: ADEP, name: departure_airport, doc: Its ICAO code., bits: 32, text: ascii }
      - { id: ADES, name: destination_airport, doc: Its ICAO code., bits: 32, text: ascii }
      - { id: RWY, name: runway, doc: Such as 09L., bits: 24, text: ascii }
      - { id: CFL, name: cleared_flight_level, type: cleared_flight_level }
      - { id: CCP, name: control_position, type: control_position }
      - { id: TOD, name: times, repeat: count, entry: flight_time, type: flight_time }
      - { id: AST, name: stand, doc: Where the aircraft parks., bits: 48, text: ascii }
      - { id: STS, name: stand_status, type: stand_status }
  - id: 430
    name: flight_phase
    title: Phase of Flight
    bits: 8
    values:
      0: unknown
      1: on_stand
      2: taxiing_out
      3: taxiing_in
      4: on_runway_departing
      5: on_runway_arriving
      6: holding_for_departure
      7: holding_for_arrival
      8: pushing_back
      9: final_approach
  - id: 500
    name: accuracies
    title: Estimated Accuracies
    doc: Standard deviations.
    compound:
      - id: APC
        name: position_cartesian
        group:
          - { id: X, name: x, bits: 8, lsb: 1/2^2, unit: m }
          - { id: Y, name: y, bits: 8, lsb: 1/2^2, unit: m }
      - id: APW
        name: position_wgs84
        group:
          - { id: LAT, name: latitude, bits: 16, signed: true, lsb: 180/2^31, unit: deg }
          - { id: LON, name: longitude, bits: 16, signed: true, lsb: 180/2^31, unit: deg }
      - { id: ATH, name: height, bits: 16, signed: true, lsb: 1/2, unit: m }
      - id: AVC
        name: velocity_cartesian
        group:
          - { id: X, name: x, bits: 8, lsb: 1/10, unit: m/s }
          - { id: Y, name: y, bits: 8, lsb: 1/10, unit: m/s }
      - id: ARC
        name: vertical_rate
        caution: Read as two octets, as asterix-specs does. SDDL and Wireshark's older dissector read one; if they are right, the rest of the record is wrong too.
        bits: 16
        signed: true
        lsb: 1/10
        unit: m/s
      - id: AAC
        name: acceleration
        group:
          - { id: X, name: x, bits: 8, lsb: 1/100, unit: m/s2 }
          - { id: Y, name: y, bits: 8, lsb: 1/100, unit: m/s2 }
  - id: 600
    name: alert
    title: Alert Messages
    doc: It concerns the tracks in I011/605.
    group:
      - { id: ACK, name: unacknowledged, bits: 1 }
      - { id: SVR, name: severity, bits: 2, values: { 0: ended, 1: pre_alarm, 2: severe } }
      - { spare: 5 }
      - { id: AT, name: kind, bits: 8 }
      - { id: AN, name: number, bits: 8 }
  - id: 605
    name: alert_tracks
    title: Tracks in Alert
    repeat: count
    entry: alert_track
    group:
      - { spare: 4 }
      - { id: FTN, name: number, doc: "Only 12 bits, where I011/161 has 15.", bits: 12 }
  - id: 610
    name: hold_bars
    title: Holdbar Status
    doc: The lights of the hold bars, in banks of twelve.
    caution: The names take 1 as off, as asterix-specs does. Wireshark's older dissector takes 1 as on.
    repeat: count
    entry: hold_bar_bank
    group:
      - { id: BKN, name: number, bits: 4 }
      - { id: I1, name: light_1_off, bits: 1 }
      - { id: I2, name: light_2_off, bits: 1 }
      - { id: I3, name: light_3_off, bits: 1 }
      - { id: I4, name: light_4_off, bits: 1 }
      - { id: I5, name: light_5_off, bits: 1 }
      - { id: I6, name: light_6_off, bits: 1 }
      - { id: I7, name: light_7_off, bits: 1 }
      - { id: I8, name: light_8_off, bits: 1 }
      - { id: I9, name: light_9_off, bits: 1 }
      - { id: I10, name: light_10_off, bits: 1 }
      - { id: I11, name: light_11_off, bits: 1 }
      - { id: I12, name: light_12_off, bits: 1 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
  - { id: RE, name: expansion, explicit: expansion }
uap: [
  010, 000, 015, 140, 041, 042, 202,
  210, 060, 245, 380, 161, 170, 290,
  430, 090, 093, 092, 215, 270, 390,
  300, 310, 500, 600, 605, 610, SP,
  RE,
]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
  latitude: 041/LAT
  longitude: 041/LON
  x: 042/X
  y: 042/Y
  # The geometric height comes last, since it can be a mere default.
  height: [090, 093/CTBA, 092]
  track: 161/FTN
  address: 380/ADR
  call_sign: [245/TID, 390/CSN]
  squawk: 060/MOD3A
  flight_level: [090, { field: 093/CTBA, unless: 093/QNH }]
  altitude: [093/CTBA, 092]
  velocity_x: 202/VX
  velocity_y: 202/VY
  vertical_rate: 215
  on_ground: { field: 170/GBS, unless: { field: 170/GBS, in: [0] } }
  is_target: { field: 000, in: [1] }
