# yaml-language-server: $schema=../schema.json
category: 150
edition: 3.0
default: true
date: 2004-08-20
basis: asterix_specs
title: Flight plans of the MADAP plan server at Maastricht
doc: Most numbers are sent as text. The lists I150/140 to I150/180 run in parallel, with one entry for each point of the route.
items:
  - { id: 010, name: recipient, title: Destination ID, doc: Always the broadcast code., type: working_position }
  - { id: 020, name: sender, title: Source ID, doc: Only the centre counts., type: working_position }
  - id: 030
    name: message_type
    bits: 8
    values:
      1: plan_created
      2: plan_modified
      3: plan_repeated
      4: plan_deleted_manually
      5: plan_deleted_automatically
      6: outside_extraction_area
      251: short_term_conflict
      252: correlations
      253: decorrelations
      254: start_of_cycle
      255: end_of_cycle
  - { id: 040, name: plan_number, title: Plan Reference Number, bits: 16 }
  - { id: 050, name: call_sign, bits: 56, text: ascii }
  - { id: 060, name: mode_3a, title: Present Mode 3A, doc: "Four octal digits, or `zzzz` for none. One that ends in 00 is a family of codes.", bits: 32, text: ascii }
  - { id: 070, name: next_mode_3a, doc: Written like I150/060., bits: 32, text: ascii }
  - { id: 080, name: departure_airport, title: Departure Aerodrome, doc: "Its ICAO code, or `zzzz` if it has none.", bits: 32, text: ascii }
  - { id: 090, name: destination_airport, title: Destination Aerodrome, doc: "Its ICAO code, or `zzzz` if it has none.", bits: 32, text: ascii }
  - id: 100
    name: flight_category
    title: Type Flags
    group:
      - { id: GAT, name: general_traffic, doc: Flies by civil rules., bits: 1 }
      - { id: OAT, name: operational_traffic, doc: Flies by military rules., bits: 1 }
      - { spare: 3 }
      - { id: CPL, name: complete_plan, bits: 1 }
      - { id: SPN, name: short_plan, bits: 1 }
      - { spare: 1 }
  - id: 110
    name: flight_status
    title: Status Flags
    group:
      - { spare: 1 }
      - { id: HLD, name: holding, doc: "While it is set, the times in I150/160 are 3 hours late.", bits: 1 }
      - { id: RVQ, name: rvsm_equipped, bits: 1 }
      - { id: RVC, name: rvsm_capable, bits: 1 }
      - { id: RVX, name: rvsm_exempt, bits: 1 }
      - { spare: 3 }
  - id: 120
    name: aircraft
    title: Aircraft Type
    group:
      - { id: NOA, name: count, doc: How many fly in the formation., bits: 16, text: ascii }
      - { id: TOA, name: aircraft_type, bits: 32, text: ascii }
      - { id: WT, name: wake_category, bits: 8, text: ascii }
  - { id: 130, name: cleared_flight_level, doc: The level planned for the present sector; passing clearances are not sent., bits: 24, text: ascii }
  - id: 140
    name: route_points
    title: "Route Points, Description"
    repeat: count
    entry: route_point
    group:
      - id: T
        name: kind
        bits: 8
        values:
          1: named_point
          2: bearing_and_distance
          3: short_latitude_longitude
          4: long_latitude_longitude
          5: cartesian
          6: georef
          14: airport
      - { id: E, name: description, doc: Its form depends on the kind., bits: 88, text: ascii }
  - id: 150
    name: route_positions_cartesian
    title: "Route Points, Coordinates"
    doc: East and north of 51 degrees north, 8 degrees east.
    repeat: count
    entry: position_cartesian
    group:
      - { id: X, name: x, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
      - { id: Y, name: y, bits: 16, signed: true, lsb: 1/2^6, unit: NM }
  - id: 151
    name: route_positions_wgs84
    title: "Route Points, Geographic Position"
    repeat: count
    entry: position_wgs84
    group:
      - { id: LAT, name: latitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, bits: 24, signed: true, lsb: 180/2^23, unit: deg }
  - id: 160
    name: route_times
    title: "Route Points, Time"
    doc: When the flight is expected at each point.
    repeat: count
    entry: route_time
    group:
      - { id: HH, name: hour, bits: 16, text: ascii }
      - { id: MM, name: minute, bits: 16, text: ascii }
  - { id: 170, name: route_planned_levels, title: "Route Points, Flight Level", doc: All repeat the flight level of the present sector., repeat: count, entry: planned_level, bits: 24, text: ascii }
  - { id: 171, name: route_requested_levels, title: "Route Points, Requested Flight Level", doc: Flight levels., repeat: count, entry: requested_level, bits: 24, text: ascii }
  - { id: 180, name: route_speeds, title: "Route Points, Speed", doc: "True airspeeds in knots, as filed.", repeat: count, entry: route_speed, bits: 32, text: ascii }
  - { id: 190, name: controller, title: Controller ID, doc: The position in charge. A name of one character has a space in front., bits: 16, text: ascii }
  - { id: 200, name: other_information, title: Field 18, doc: "Field 18 of the ICAO flight plan, one character in each entry.", repeat: count, entry: character, bits: 8, text: ascii }
  - { id: 210, name: track_number, title: Correlated Track Number, doc: The track that belongs to the plan., bits: 16 }
  - { id: 220, name: plan_capacity, title: Maximum Plan Count, doc: How many plans can be active at once., bits: 16 }
  - { id: 230, name: plan_count, title: Number of Plans, doc: How many plans the last cycle had., bits: 16 }
  - id: 240
    name: correlations
    title: Newly Correlated Plans
    doc: Plans that have just got a track.
    repeat: count
    entry: correlation
    group:
      - { id: PLAN, name: plan_number, bits: 16 }
      - { id: TRACK, name: track_number, bits: 16 }
  - { id: 250, name: decorrelations, title: Newly De-correlated Plans, doc: Plans that have just lost their track., repeat: count, entry: plan_number, bits: 16 }
  - id: 251
    name: conflicts
    title: Tracks in Conflict
    repeat: count
    entry: conflict
    group:
      - { id: TRACK1, name: first_track_number, bits: 16 }
      - { id: TRACK2, name: second_track_number, bits: 16 }
uap: [
  010, 020, 030, 040, 050, 060, 070,
  080, 090, 100, 110, 120, 130, 140,
  150, 160, 170, 180, 190, 200, 210,
  220, 230, 240, 250, 251, 171, 151,
]
marks:
  track: 210
  call_sign: 050
  squawk: 060
