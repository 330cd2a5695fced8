# yaml-language-server: $schema=../schema.json
category: 21
content_of: expansion
edition: 1.5
date: 2021-12-22
extends: 1.4
basis: text
changes:
  - at: NAV/spare
    replace:
      - { id: MFM, name: modes_reported, doc: Without this a mode that reads as off may be unknown., type: optional_flag }
      - { spare: 2 }
  - at: STA/spare
    replace:
      - { id: RCE, name: reduced_capability, type: reduced_capability }
      - { id: RRL, name: reply_rate_limited, type: optional_flag }
  - at: STA
    append:
      - id: PS3
        name: emergency
        doc: From ADS-B version 3. I021/200 has the nearest of the older codes.
        group:
          - { id: EP, name: populated, bits: 1 }
          - { id: VAL, name: kind, type: emergency_v3 }
      - { id: TPW, name: transmit_power, type: transmit_power }
  - at: STA
    append:
      - { id: TSI, name: active_transponder, type: active_transponder }
      - { id: MUO, name: unmanned, type: optional_flag }
      - { id: RWC, name: remain_well_clear_alert, doc: A corrective alert is active., type: optional_flag }
  - at: STA
    append:
      - { id: DAA, name: detect_and_avoid, type: detect_and_avoid }
      - id: DF17CA
        name: transponder_capability
        group:
          - { id: EP, name: populated, bits: 1 }
          - { id: VAL, name: code, doc: The CA field of the DF 17 squitter., bits: 3 }
  - at: STA
    append:
      - { id: SVH, name: advisory_sense, type: advisory_sense }
      - { id: CATC, name: collision_avoidance, type: collision_avoidance }
  - at: STA
    append:
      - id: TAO
        name: transponder_antenna_offset
        doc: How far the antenna is behind the nose.
        group:
          - { id: EP, name: populated, bits: 1 }
          - id: VAL
            name: code
            doc: 0 is no data, 1 is up to 1 m, n from 2 to 30 is up to 2n - 2 m, and 31 is over 58 m.
            bits: 5
      - { spare: 1 }
