# yaml-language-server: $schema=../schema.json
category: 21
content_of: expansion
edition: 1.4
date: 2018-03-08
basis: change_record
title: Reserved expansion field of CAT021
types:
  - { name: north_reference, bits: 1, values: { 0: true_north, 1: magnetic_north } }
presence_octets: 1
compound:
  - id: BPS
    name: pressure_setting
    title: Barometric Pressure Setting
    clause: 2.3
    doc: What the altimeter is set to.
    group:
      - { spare: 4 }
      - id: BPS
        name: above_800_hpa
        doc: Add 800 hPa for the setting. The least and the largest value also stand for anything beyond them.
        bits: 12
        lsb: 1/10
        unit: hPa
  - id: SH
    name: selected_heading
    title: Selected Heading
    clause: 2.4
    doc: As set on the control panel; the autopilot may be following something else.
    group:
      - { spare: 4 }
      - { id: HDR, name: reference, type: north_reference }
      - { id: STAT, name: valid, bits: 1 }
      - id: SH
        name: heading
        caution: Take 360 degrees off a heading of 360 or more. Senders that follow ED-129B extend a sign, so that -90 reads as 630.
        bits: 10
        lsb: 45/2^6
        unit: deg
  - id: NAV
    name: navigation_modes
    title: Navigation Mode
    clause: 2.5
    doc: Which modes are engaged. Lateral navigation is in I021/200.
    group:
      - { id: AP, name: autopilot, bits: 1 }
      - { id: VN, name: vertical_navigation, bits: 1 }
      - { id: AH, name: altitude_hold, bits: 1 }
      - { id: AM, name: approach_mode, bits: 1 }
      - { spare: 4 }
  - id: GAO
    name: gps_antenna_offset
    title: GPS Antenna Offset
    clause: 2.6
    doc: "Bits 33 to 40 of register 6,5. The highest is set for an antenna right of the centre line."
    bits: 8
  - id: SGV
    name: surface_velocity
    title: Surface Ground Vector
    clause: 2.7
    extended:
      - - { id: STP, name: stopped, bits: 1 }
        - { id: HTS, name: direction_valid, bits: 1 }
        - { id: HTT, name: direction_kind, bits: 1, values: { 0: heading, 1: track_angle } }
        - { id: HRD, name: reference, type: north_reference }
        - { id: GSS, name: ground_speed, bits: 11, lsb: 1/2^3, unit: kt }
      - - { id: HGT, name: direction, bits: 7, lsb: 45/2^4, unit: deg }
  - id: STA
    name: aircraft_status
    title: Aircraft Status
    clause: 2.8
    extended:
      - - { id: ES, name: receives_extended_squitter, bits: 1 }
        - { id: UAT, name: receives_uat, bits: 1 }
        - { spare: 5 }
  - { id: TNH, name: true_heading, title: True North Heading, clause: 2.9, bits: 16, lsb: 360/2^16, unit: deg }
  - id: MES
    name: mode_5
    title: Military Extended Squitter
    clause: 2.10
    doc: What a military aircraft sends in its Mode 5 level 2 squitters.
    compound:
      - id: SUM
        name: summary
        group:
          - { id: M5, name: interrogated, bits: 1 }
          - { id: ID, name: authenticated_id, bits: 1 }
          - { id: DA, name: authenticated_data, bits: 1 }
          - { id: M1, name: gave_mode_1, bits: 1 }
          - { id: M2, name: gave_mode_2, bits: 1 }
          - { id: M3, name: gave_mode_3a, bits: 1 }
          - { id: MC, name: gave_mode_c, doc: The flight level is from Mode 5., bits: 1 }
          - { id: PO, name: gave_position, doc: Otherwise the position is from ADS-B., bits: 1 }
      - id: PNO
        name: identity
        group:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: The platform identification number., bits: 14 }
          - { spare: 5 }
          - { id: NO, name: national_origin, bits: 11 }
      - id: EM1
        name: extended_mode_1
        group:
          - { id: V, name: unvalidated, bits: 1 }
          - { spare: 1 }
          - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
          - { spare: 1 }
          - { id: EM1, name: code, type: squawk }
      - id: XP
        name: x_pulses
        doc: Which replies had the X pulse.
        group:
          - { spare: 2 }
          - { id: XP, name: mode_5_pin, bits: 1 }
          - { id: X5, name: mode_5_data, bits: 1 }
          - { id: XC, name: mode_c, bits: 1 }
          - { id: X3, name: mode_3a, bits: 1 }
          - { id: X2, name: mode_2, bits: 1 }
          - { id: X1, name: mode_1, bits: 1 }
      - id: FOM
        name: figure_of_merit
        group:
          - { spare: 3 }
          - { id: FOM, name: value, bits: 5 }
      - id: M2
        name: mode_2
        group:
          - { id: V, name: unvalidated, bits: 1 }
          - { spare: 1 }
          - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
          - { spare: 1 }
          - { id: MODE2, name: code, type: squawk }
