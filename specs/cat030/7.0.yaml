# yaml-language-server: $schema=../schema.json
category: 30
edition: 7.0
default: fallback
title: System tracks of ARTAS, in the format that came before CAT062
doc: The edition is the version of ARTAS' interface. The French STR sends another layout under this number.
basis: decoders
sources: [jASTERIX, SDDL, "goasterix, for the UAP"]
types:
  - { name: plane_coordinate, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
  - { name: plane_deviation, bits: 16, lsb: 1/2^6, unit: NM }
  - { name: speed, bits: 16, lsb: 1/2^14, unit: NM/s }
  - { name: velocity_component, bits: 16, signed: true, lsb: 1/2^14, unit: NM/s }
  - { name: probability, bits: 8, lsb: 1/2, unit: "%" }
items:
  - { id: 010, name: data_source, title: Server Identification Tag, doc: The tracker that sends the track., type: data_source }
  - { id: 015, name: user_number, doc: The number under which the tracker knows the receiver., bits: 16 }
  - { id: 020, name: message_time, title: Time of Message, doc: When the record was put together., type: time_of_day }
  - id: 030
    name: services
    title: Service Identification
    doc: Which of the receiver's services selected the track.
    extended:
      - - { spare: 5 }
        - { id: BS, name: background, bits: 1 }
        - { id: C1, name: complementary_1, bits: 1 }
      - - { id: C2, name: complementary_2, bits: 1 }
        - { id: C3, name: complementary_3, bits: 1 }
        - { id: C4, name: complementary_4, bits: 1 }
        - { id: C5, name: complementary_5, bits: 1 }
        - { spare: 3 }
  - id: 035
    name: message_type
    title: Type of Message
    group:
      - { id: FAMILY, name: family, bits: 4 }
      - id: NATURE
        name: kind
        bits: 4
        values: { 0: track, 1: { name: slave_promoted, doc: Sent only between trackers. } }
  - id: 040
    name: track_number
    group:
      - { spare: 3 }
      - { id: STTN, name: renumbering_toggle, doc: It flips whenever track numbers start afresh., bits: 1 }
      - { id: TRN, name: number, bits: 12 }
  - id: 050
    name: composed_track_number
    title: ARTAS Track Number
    doc: The track's number in each of the trackers that share it. The master comes first.
    repeat: fx
    entry: unit_track
    group:
      - id: SUI
        name: unit
        caution: May be eight times the unit's number. jASTERIX and SDDL read 11 bits, as here; CroatiaControl's decoder reads 8 and leaves 3 unused.
        bits: 11
      - { id: STN, name: track_number, bits: 12 }
  - id: 060
    name: mode_3a
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: C, name: changed, bits: 1 }
      - { spare: 1 }
      - { id: MODE3A, name: code, type: squawk }
  - { id: 070, name: time_of_day, title: Time of Last Update, doc: The time for which position and velocity hold., type: time_of_day }
  - id: 080
    name: track_status
    extended:
      - - { id: LIV, name: simulated, doc: Or a test target., bits: 1 }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., bits: 1 }
        - { id: ADD, name: uses_aircraft_data, doc: What the aircraft reports of itself went into the update., bits: 1 }
        - { id: CST, name: coasting, bits: 1 }
        - id: TYPE
          name: sensors
          doc: What keeps the track up.
          bits: 3
          values: { 0: multiradar_combined, 1: multiradar_psr, 2: multiradar_ssr, 4: monoradar_combined, 5: monoradar_psr, 6: monoradar_ssr }
      - - { id: TRM, name: last_report, doc: The track ends here., bits: 1 }
        - { id: CRE, name: first_report, doc: The track begins here., bits: 1 }
        - id: SLR
          name: slant_range_correction
          doc: The height with which ranges were projected.
          bits: 2
          values: { 0: mode_c, 1: triangulation_or_coverage, 2: assumed_height, 3: uncorrected }
        - id: COR
          name: flight_plan_correlation
          bits: 3
          values: { 0: confirmed, 1: kind_1, 2: kind_2, 3: kind_3, 4: kind_4, 5: kind_5, 6: kind_6, 7: uncorrelated }
      - - { spare: 2 }
        - { id: FOR, name: formation, doc: The track may stand for several aircraft., bits: 1 }
        - { id: AMA, name: not_amalgamated, doc: Otherwise it is merged from the tracks of several trackers., bits: 1 }
        - { id: SPI, name: spi, doc: The pilot pressed IDENT., bits: 1 }
        - { id: ME, name: military_emergency, bits: 1 }
        - { id: TDC, name: transponder_delay_uncertain, doc: So the plots were not corrected for it., bits: 1 }
      - - { id: SF, name: coarse_position, doc: I030/100 and I030/110 count in 1/32 NM; double their values., bits: 1 }
        - { spare: 6 }
  - id: 090
    name: track_quality
    group:
      - { spare: 5 }
      - { id: QUALITY, name: level, doc: 7 is best., bits: 3 }
  - id: 100
    name: position_cartesian
    title: Calculated Track Position (Cartesian)
    doc: In the tracker's stereographic plane, whose origin is not in the record.
    caution: &scale Half the true distance where SF is set in I030/080, or was in I252/340 when the receiver connected. The step here is always 1/64 NM.
    group:
      - { id: X, name: x, type: plane_coordinate }
      - { id: Y, name: y, type: plane_coordinate }
  - id: 110
    name: position_accuracy
    doc: &deviations Standard deviations.
    caution: *scale
    group:
      - { id: X, name: x, type: plane_deviation }
      - { id: Y, name: y, type: plane_deviation }
  - id: 120
    name: mode_2
    group:
      - { id: V, name: unvalidated, bits: 1 }
      - { id: G, name: garbled, bits: 1 }
      - { id: C, name: changed, bits: 1 }
      - { spare: 1 }
      - { id: MODE2, name: code, type: squawk }
  - id: 130
    name: altitude
    title: Calculated Track Altitude
    doc: The tracker's estimate from other sources than Mode C.
    group:
      - { id: SRC, name: source, bits: 2, values: { 0: radar_3d, 1: triangulation, 2: radar_coverage, 3: assumed_height } }
      - { id: ALT, name: height, bits: 14, signed: true, lsb: 25, unit: ft, min: -1500, max: 150000 }
  - { id: 135, name: altitude_accuracy, doc: &deviation A standard deviation., bits: 16, lsb: 25, unit: ft }
  - { id: 140, name: last_flight_level, title: Last Measured Mode C, doc: From the last plot that had one., type: reported_flight_level }
  - id: 150
    name: flight_level
    title: Measured Track Mode C
    doc: The last measured level that the tracker believed.
    group:
      - { spare: 2 }
      - { id: FL, name: level, type: flight_level }
  - id: 160
    name: barometric_altitude
    title: Calculated Track Flight Level
    doc: The tracker's estimate.
    group:
      - { spare: 1 }
      - { id: QNC, name: qnh_corrected, bits: 1 }
      - { id: FL, name: level, type: flight_level }
  - { id: 165, name: barometric_altitude_accuracy, doc: *deviation, bits: 16, lsb: 1/2^2, unit: FL }
  - id: 170
    name: update_ages
    title: Track Ages
    doc: How long before I030/070 each last updated the track. The largest value also stands for anything older, or never.
    group:
      - { id: PSR, name: psr, type: track_age }
      - { id: SSR, name: ssr, type: track_age }
      - { id: AMODE, name: mode_3a, doc: Of I030/060., type: track_age }
      - { id: CMODE, name: flight_level, doc: Of I030/150., type: track_age }
  - id: 180
    name: velocity_polar
    title: Calculated Track Velocity (Polar)
    group:
      - { id: GSP, name: ground_speed, type: speed }
      - { id: HDG, name: heading, doc: The direction of travel., type: azimuth }
  - id: 181
    name: velocity_cartesian
    title: Calculated Track Velocity (Cartesian)
    group:
      - { id: VX, name: x, type: velocity_component }
      - { id: VY, name: y, type: velocity_component }
  - id: 190
    name: velocity_polar_accuracy
    doc: *deviations
    group:
      - { id: GSP, name: ground_speed, type: speed }
      - { id: HDG, name: heading, bits: 16, lsb: 360/2^16, unit: deg }
  - id: 191
    name: velocity_cartesian_accuracy
    doc: *deviations
    group:
      - { id: VX, name: x, type: speed }
      - { id: VY, name: y, type: speed }
  - id: 200
    name: movement
    title: Mode of Flight
    group:
      - { id: TRANS, name: turn, bits: 2, values: { 0: straight, 1: right, 2: left, 3: undetermined } }
      - { id: LONGI, name: speed_trend, bits: 2, values: { 0: constant, 1: increasing, 2: decreasing, 3: undetermined } }
      - { id: VERTI, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: undetermined } }
      - { spare: 2 }
  - id: 210
    name: movement_probabilities
    doc: How sure the tracker is of each part of I030/200.
    group:
      - { id: TCPROB, name: turn, type: probability }
      - { id: LCPROB, name: speed_trend, type: probability }
      - { id: VCPROB, name: vertical_trend, type: probability }
  # The step is 2^-10 flight levels a second.
  - { id: 220, name: vertical_rate, title: Calculated Rate of Climb/Descent, doc: Positive in a climb., bits: 16, signed: true, lsb: 6000/2^10, unit: ft/min }
  - { id: 230, name: vertical_rate_accuracy, doc: *deviation, bits: 16, lsb: 6000/2^10, unit: ft/min }
  - { id: 240, name: turn_rate, title: Calculated Rate of Turn, doc: Positive to the right., bits: 8, signed: true, lsb: 1/2^2, unit: deg/s }
  - { id: 250, name: turn_rate_accuracy, doc: *deviation, bits: 8, lsb: 1/2^2, unit: deg/s }
  - { id: 260, name: last_radar, title: Radar Identification Tag, doc: The radar that last updated the track., type: data_source }
  - { id: 270, name: radar_track_number, title: Local Track Number, doc: The number of the track in that radar., bits: 16 }
  - id: 290
    name: plot_ages
    doc: Counted back from I030/070. The largest value also stands for anything older, or never.
    group:
      - { id: AMODE, name: mode_3a, doc: Of I030/340., type: track_age }
      - { id: CMODE, name: flight_level, doc: Of I030/140., type: track_age }
  - { id: 340, name: last_mode_3a, doc: From the last plot that had one., type: mode_3a_code }
  - id: 360
    name: last_position_polar
    title: Measured Position
    doc: As the radar of I030/260 measured it.
    group:
      - { id: RHO, name: range, bits: 16, lsb: 1/2^7, unit: NM }
      - { id: THETA, name: azimuth, type: azimuth }
  - id: 370
    name: measured_height
    doc: From a 3D radar.
    bits: 16
    # Signed as in SDDL. Without a sign, the same bits would be over 800000 ft.
    signed: true
    lsb: 25
    unit: ft
  - { id: 382, name: target_address, title: Aircraft Address, type: aircraft_address }
  - { id: 384, name: call_sign, title: Aircraft Identification, doc: As the aircraft reports it., type: call_sign }
  - id: 386
    name: transponder_status
    group:
      - { id: COM, name: communications, type: communications_capability }
      - id: STAT
        name: flight_status
        bits: 3
        values: { 0: airborne, 1: on_ground, 2: alert_airborne, 3: alert_on_ground, 4: alert_and_spi, 5: spi }
      - { spare: 2 }
  - { id: 390, name: flight_plan_source, title: FPPS Identification Tag, doc: The system whose plans the receiver prefers., type: data_source }
  - { id: 400, name: flight_plan_call_sign, title: Callsign, bits: 56, text: ascii }
  - { id: 410, name: plan_number, bits: 16 }
  - id: 420
    name: flight_category
    group:
      - { id: GATOAT, name: traffic, type: traffic_kind }
      - { id: FR1FR2, name: flight_rules, type: flight_rules }
      - { id: SP, name: subcategory, doc: Each system gives these their own meanings., bits: 3 }
      - { spare: 1 }
  - { id: 430, name: aircraft_type, doc: "The ICAO designator, such as A320.", bits: 32, text: ascii }
  - { id: 435, name: wake_category, type: wake_category }
  - { id: 440, name: departure_airport, doc: Its ICAO code., bits: 32, text: ascii }
  - { id: 450, name: destination_airport, doc: Its ICAO code., bits: 32, text: ascii }
  - { id: 460, name: allocated_codes, doc: The squawks set aside for the flight., repeat: count, entry: allocated_code, type: assigned_mode_3a }
  - { id: 480, name: cleared_flight_level, type: cleared_flight_level }
  - { id: 490, name: control_position, type: control_position }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [
  010, 015, 030, 035, 040, 070, 170,
  100, 180, 181, 060, 150, 130, 160,
  080, 090, 200, 220, 240, 290, 260,
  360, 140, 340, SP, 390, 400, 410,
  440, 450, 435, 430, 460, 480, 420,
  490, 020, 382, 384, 386, 110, 190,
  191, 135, 165, 230, 250, 210, 120,
  050, 270, 370, spare, spare, spare, RE,
]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: [070, 020]
  # A mark cannot double a value, so a coarse position is left out.
  x: { field: 100/X, unless: 080/SF }
  y: { field: 100/Y, unless: 080/SF }
  height: [150/FL, 160/FL, 130/ALT]
  flight_level: [150/FL, { field: 160/FL, unless: 160/QNC }]
  altitude: [160/FL, { field: 130/ALT, unless: { field: 130/SRC, in: [3] } }]
  ground_speed: 180/GSP
  track_angle: 180/HDG
  velocity_x: 181/VX
  velocity_y: 181/VY
  vertical_rate: 220
  track: 040/TRN
  address: 382
  call_sign: [384, 400]
  squawk: { field: 060/MODE3A, unless: [060/V, 060/G] }
  on_ground: { field: 386/STAT, in: [1, 3], unless: { field: 386/STAT, not_in: [0, 1, 2, 3] } }
