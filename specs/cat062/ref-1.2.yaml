# yaml-language-server: $schema=../schema.json
category: 62
content_of: expansion
edition: 1.2
date: 2011-06-01
basis: decoders
sources: [CroatiaControl's asterix, jASTERIX]
title: Reserved expansion field of CAT062
types:
  - name: sensor_detection
    doc: How a sensor saw the target.
    bits: 4
    values:
      0: not_detected
      1: psr
      2: ssr
      3: ssr_and_psr
      4: mode_s_all_call
      5: mode_s_roll_call
      6: mode_s_all_call_and_psr
      7: mode_s_roll_call_and_psr
      8: ads_b
      9: multilateration
presence_octets: 1
compound:
  - id: CST
    name: sensor_tracks
    doc: The sensors that feed the track and have a track number of their own for it.
    repeat: count
    entry: sensor_track
    group:
      - { id: SAC, name: sac, title: System area code, bits: 8 }
      - { id: SIC, name: sic, title: System identification code, bits: 8 }
      - { spare: 4 }
      - { id: TYP, name: detection, type: sensor_detection }
      - { id: LTN, name: track_number, bits: 16 }
  - id: CSN
    name: sensor_plots
    doc: The sensors that feed the track and have no track number for it.
    repeat: count
    entry: sensor_plot
    group:
      - { id: SAC, name: sac, title: System area code, bits: 8 }
      - { id: SIC, name: sic, title: System identification code, bits: 8 }
      - { spare: 4 }
      - { id: TYP, name: detection, type: sensor_detection }
  - id: TVS
    name: system_velocity
    doc: East and true north as seen at the tracker's reference point, and not at the target as in I062/185.
    group:
      - { id: VX, name: x, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
      - { id: VY, name: y, bits: 16, signed: true, lsb: 1/2^2, unit: m/s }
  - id: STS
    name: track_status
    extended:
      - - { id: FDR, name: flight_plan_retained, doc: The system that gave the flight plan is no longer active., bits: 1 }
        - { spare: 6 }
