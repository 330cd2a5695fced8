# yaml-language-server: $schema=../schema.json
category: 62
content_of: expansion
edition: 1.4
extends: 1.3
doc: The last subitem, GEN62, is left spare, since it has no content yet.
basis: one_decoder
sources: [jASTERIX]
changes:
  - at: STS/spare
    replace:
      - id: ATP
        name: address_kind
        group:
          - { id: EP, name: populated, bits: 1 }
          - { id: VAL, name: kind, bits: 3, values: { 0: icao, 1: not_icao, 2: surface_vehicle, 3: anonymous, 4: fixed_beacon } }
  - at: STS
    append:
      - { id: DAD, name: duplicate_address, doc: Another track of the service has this address., type: optional_flag }
      - id: DUP
        name: sensor_duplicate_address
        doc: How far a sensor could tell apart the targets that share this address.
        group:
          - { id: EP, name: populated, bits: 1 }
          - { id: VAL, name: state, bits: 2, values: { 0: resolved, 1: partly_resolved, 2: unresolved } }
      - { id: CSX, name: extended_coasting, type: optional_flag }
  - at: STS
    append:
      - { id: TLI, name: below_transition_level, type: optional_flag }
      - { id: TAI, name: at_or_below_transition_altitude, type: optional_flag }
      - { spare: 3 }
  - at: V3
    insert_after:
      - { id: MOI, name: operational_items, doc: "A presence map and its subitems, kept as octets.", explicit: data }
      - { id: MTI, name: technical_items, doc: "A presence map and its subitems, kept as octets.", explicit: data }
