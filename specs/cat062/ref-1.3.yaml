# yaml-language-server: $schema=../schema.json
category: 62
content_of: expansion
edition: 1.3
date: 2023-02-13
extends: 1.2
basis: one_decoder
sources: [asterix-specs, "jASTERIX, for 1.4"]
changes:
  - at: STS/spare
    replace:
      - { id: LNAV, name: lateral_navigation_off, doc: The autopilot's LNAV mode is not engaged., type: optional_flag }
      - { spare: 4 }
  - at: STS
    insert_after:
      - id: V3
        name: ads_b_v3
        doc: What only ADS-B version 3 reports.
        compound:
          - id: PS3
            name: emergency
            doc: I062/380 has the nearest of the older codes.
            group:
              - { id: EP, name: populated, bits: 1 }
              - { id: VAL, name: kind, type: emergency_v3 }
              - { spare: 4 }
          - id: AS
            name: aircraft_status
            group:
              - { id: RCE, name: reduced_capability, type: reduced_capability }
              - { id: RRL, name: reply_rate_limited, type: optional_flag }
              - { id: TPW, name: transmit_power, type: transmit_power }
              - { id: TSI, name: active_transponder, type: active_transponder }
              - id: TAO
                name: transponder_antenna_offset
                doc: How far the antenna is behind the nose.
                group:
                  - { id: EP, name: populated, bits: 1 }
                  - { id: RE, name: range_exceeded, doc: It is over 58 m., bits: 1 }
                  - { id: VAL, name: code, doc: The number as it is sent; no scale is applied., bits: 6 }
              - { spare: 5 }
          - id: UAS
            name: unmanned_status
            group:
              - { id: MUO, name: unmanned, type: optional_flag }
              - { id: DAA, name: detect_and_avoid, type: detect_and_avoid }
              - { id: RWC, name: remain_well_clear_alert, doc: A corrective alert is active., type: optional_flag }
              - { spare: 1 }
          - id: CASS
            name: collision_avoidance_status
            group:
              - { id: SVH, name: advisory_sense, type: advisory_sense }
              - { id: CATC, name: collision_avoidance, type: collision_avoidance }
              - { spare: 1 }
