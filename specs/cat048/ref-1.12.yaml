# yaml-language-server: $schema=../schema.json
category: 48
content_of: expansion
edition: 1.12
date: 2024-07-01
basis: asterix_specs
sources: [the text of 1.9 for what it has]
extends: 1.11
changes:
  - at: CPC
    insert_after:
      - id: GEN48
        name: additional_data
        compound:
          - id: ALTM2
            name: alternative_mode_2
            doc: From another kind of interrogation than that of I048/050.
            group:
              - { id: V, name: unvalidated, bits: 1 }
              - { id: G, name: garbled, bits: 1 }
              - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
              - { spare: 1 }
              - { id: ALTM2, name: code, type: squawk }
          - id: ALTM3
            name: alternative_mode_3a
            doc: From another kind of interrogation than that of I048/070.
            group:
              - { id: V, name: unvalidated, bits: 1 }
              - { id: G, name: garbled, bits: 1 }
              - { id: L, name: from_track, doc: The code was kept by the tracker and is not from this reply., bits: 1 }
              - { spare: 1 }
              - { id: ALTM3, name: code, type: squawk }
          - id: ALTFL
            name: alternative_flight_level
            doc: From another kind of interrogation than that of I048/090.
            group:
              - { id: V, name: unvalidated, bits: 1 }
              - { id: G, name: garbled, bits: 1 }
              - { id: ALTFL, name: level, type: flight_level }
