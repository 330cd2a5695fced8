message: track_and_turn
module: modes
register: 5,0
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 5,0, track and turn
doc: Motion over the ground. A value counts only if its status bit is 1.
types:
  - { name: roll_angle, doc: Negative when the left wing is down., bits: 10, signed: true, lsb: 45/256, unit: deg }
  # ICAO gives the angle a sign. Read without one, the same bits are the same direction from 0 to 360.
  - { name: track_angle, doc: Clockwise from true north., bits: 11, lsb: 360/2^11, unit: deg }
  - { name: speed, bits: 10, lsb: 2, unit: kt }
  - { name: turn_rate, doc: Negative to the left., bits: 10, signed: true, lsb: 1/32, unit: deg/s }
group:
  - { id: ROLL_STATUS, name: has_roll, bits: 1 }
  - id: ROLL
    name: roll
    bits: 10
    depends_on: ROLL_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Roll angle, type: roll_angle }
  - { id: TRACK_STATUS, name: has_true_track, bits: 1 }
  - id: TRACK
    name: true_track
    bits: 11
    depends_on: TRACK_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 11 }] }
      - { when: 1, name: valid, title: True track, type: track_angle }
  - { id: GS_STATUS, name: has_ground_speed, bits: 1 }
  - id: GS
    name: ground_speed
    bits: 10
    depends_on: GS_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Ground speed, type: speed }
  - { id: TAR_STATUS, name: has_track_rate, bits: 1 }
  - id: TAR
    name: track_rate
    bits: 10
    depends_on: TAR_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: Track angle rate, type: turn_rate }
  - { id: TAS_STATUS, name: has_true_airspeed, bits: 1 }
  - id: TAS
    name: true_airspeed
    bits: 10
    depends_on: TAS_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 10 }] }
      - { when: 1, name: valid, title: True airspeed, type: speed }
