message: common_usage_capability
module: modes
register: 1,7
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 1,7, common usage capability
doc: Which registers the aircraft keeps filled.
group:
  - { id: BDS05, name: airborne_position, doc: "Register 0,5.", bits: 1 }
  - { id: BDS06, name: surface_position, doc: "Register 0,6.", bits: 1 }
  - { id: BDS07, name: squitter_status, doc: "Register 0,7.", bits: 1 }
  - { id: BDS08, name: identification_and_category, doc: "Register 0,8.", bits: 1 }
  - { id: BDS09, name: airborne_velocity, doc: "Register 0,9.", bits: 1 }
  - { id: BDS0A, name: event_driven_squitters, doc: "Register 0,A.", bits: 1 }
  - { id: BDS20, name: aircraft_identification, doc: "Register 2,0.", bits: 1 }
  - { id: BDS21, name: registration, doc: "Register 2,1.", bits: 1 }
  - { id: BDS40, name: vertical_intention, doc: "Register 4,0.", bits: 1 }
  - { id: BDS41, name: next_waypoint_name, doc: "Register 4,1.", bits: 1 }
  - { id: BDS42, name: next_waypoint_position, doc: "Register 4,2.", bits: 1 }
  - { id: BDS43, name: next_waypoint_details, doc: "Register 4,3.", bits: 1 }
  - { id: BDS44, name: routine_weather, doc: "Register 4,4.", bits: 1 }
  - { id: BDS45, name: weather_hazards, doc: "Register 4,5.", bits: 1 }
  - { id: BDS48, name: vhf_channels, doc: "Register 4,8.", bits: 1 }
  - { id: BDS50, name: track_and_turn, doc: "Register 5,0.", bits: 1 }
  - { id: BDS51, name: coarse_position, doc: "Register 5,1.", bits: 1 }
  - { id: BDS52, name: fine_position, doc: "Register 5,2.", bits: 1 }
  - { id: BDS53, name: air_referenced_state, doc: "Register 5,3.", bits: 1 }
  - { id: BDS54, name: first_waypoint, doc: "Register 5,4.", bits: 1 }
  - { id: BDS55, name: second_waypoint, doc: "Register 5,5.", bits: 1 }
  - { id: BDS56, name: third_waypoint, doc: "Register 5,6.", bits: 1 }
  - { id: BDS5F, name: parameter_monitoring, doc: "Register 5,F.", bits: 1 }
  - { id: BDS60, name: heading_and_speed, doc: "Register 6,0.", bits: 1 }
  - { spare: 2 }
  - { id: BDSE1, name: first_built_in_test, doc: "Register E,1.", bits: 1 }
  - { id: BDSE2, name: second_built_in_test, doc: "Register E,2.", bits: 1 }
  - { id: BDSF1, name: military, doc: "Register F,1.", bits: 1 }
  - { spare: 27 }
