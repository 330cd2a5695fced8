# yaml-language-server: $schema=../schema.json
category: 32
edition: 1.1
date: 2020-12-11
basis: asterix_specs
title: Short flight plans for a tracker
types:
  - name: plan_event
    bits: 4
    values: { 1: correlated, 2: updated, 3: correlation_ended, 4: cancelled, 5: retained }
items:
  - { id: 010, name: server, title: Server Identification Tag, doc: "The tracker that gets the plan, or that passes it on.", type: data_source }
  - { id: 015, name: user_number, doc: "The number under which the tracker knows the other party.", bits: 16 }
  - { id: 018, name: data_source, title: Data Source Identification Tag, doc: The system that the plan comes from., type: data_source }
  - { id: 020, name: time_of_day, title: Time of ASTERIX Report Generation, type: time_of_day }
  - id: 035
    name: message_type
    title: Type of Message
    group:
      - { id: FAMILY, name: family, bits: 4, values: { 1: flight_plan } }
      - { id: NATURE, name: event, type: plan_event }
  - { id: 040, name: track_number, bits: 16 }
  - id: 050
    name: composed_track_number
    doc: The track's number in each of the trackers that share it. Slaves after the first are kept as unknown extents of three octets.
    extended:
      - - { id: SUI, name: unit, doc: The master tracker., bits: 8 }
        - { id: STN, name: track_number, bits: 15 }
      - - { id: SUI2, name: slave_unit, bits: 8 }
        - { id: STN2, name: slave_track_number, bits: 15 }
  - { id: 060, name: mode_3a, title: Track Mode 3/A, type: assigned_mode_3a }
  - { id: 400, name: call_sign, bits: 56, text: ascii }
  - { id: 410, name: plan_number, bits: 16 }
  - id: 420
    name: flight_category
    doc: Each system gives the subcategories its own meanings.
    group:
      - { id: GATOAT, name: traffic, type: traffic_kind }
      - { id: FR1FR2, name: flight_rules, type: flight_rules }
      - { id: SP3, name: subcategory_3, bits: 1 }
      - { id: SP2, name: subcategory_2, bits: 1 }
      - { id: SP1, name: subcategory_1, bits: 1 }
      - { spare: 1 }
  - { id: 430, name: aircraft_type, title: Type of Aircraft, doc: "The ICAO designator, such as A320.", bits: 32, text: ascii }
  - { id: 435, name: wake_category, title: Wake Turbulence Category, type: wake_category }
  - { id: 440, name: departure_airport, title: Departure Aerodrome, doc: Its ICAO code., bits: 32, text: ascii }
  - { id: 450, name: destination_airport, title: Destination Aerodrome, doc: Its ICAO code., bits: 32, text: ascii }
  - id: 460
    name: allocated_codes
    title: Allocated SSR Codes
    doc: The squawks set aside for the flight, as octal digits.
    repeat: count
    entry: allocated_code
    group:
      - { spare: 4 }
      - { id: OCT1, name: first_digit, bits: 3 }
      - { id: OCT2, name: second_digit, bits: 3 }
      - { id: OCT3, name: third_digit, bits: 3 }
      - { id: OCT4, name: fourth_digit, bits: 3 }
  - { id: 480, name: cleared_flight_level, title: Current Cleared Flight Level, bits: 16, lsb: 1/2^2, unit: FL, max: 1500 }
  - { id: 490, name: control_position, title: Current Control Position, type: working_position }
  - id: 500
    name: supplementary_data
    title: Supplementary Flight Data
    compound:
      - { id: IFI, name: flight_id, type: flight_plan_id }
      - id: RVP
        name: rvsm_and_priority
        group:
          - { spare: 5 }
          - { id: RVSM, name: rvsm, type: rvsm_status }
          - { id: HPR, name: high_priority, bits: 1 }
      - { id: RDS, name: runway, type: runway }
      - { id: TOD, name: times, repeat: count, entry: flight_time, type: flight_time }
      - { id: AST, name: stand, doc: Where the aircraft parks., bits: 48, text: ascii }
      - { id: STS, name: stand_status, type: stand_status }
      - { id: SID, name: departure_route, title: Standard instrument departure (SID), bits: 56, text: ascii }
      - { id: STAR, name: arrival_route, title: Standard instrument arrival (STAR), bits: 56, text: ascii }
  - { id: RE, name: expansion, explicit: expansion }
uap: [
  010, 015, 018, 035, 020, 040, 050,
  060, 400, 410, 420, 440, 450, 480,
  490, 430, 435, 460, 500, spare, RE,
]
rules:
  - { require: [010, 018, 020, 035] }
  # A flight plan system sends the plain number, and a tracker the composed one.
  - { require_any: [040, 050] }
  - { when: { present: 040 }, forbid: [050], reason: beside I032/040 }
  - when: [{ field: 035/FAMILY, in: [1] }, { field: 035/NATURE, in: [3, 4, 5] }]
    forbid: [060, 400, 410, 420, 430, 435, 440, 450, 460, 480, 490, 500]
    reason: where a plan is uncorrelated, cancelled or retained
marks:
  sac: 018/SAC
  sic: 018/SIC
  time_of_day: 020
  track: [040, 050/STN]
  call_sign: 400
  squawk: 060/MODE3A
