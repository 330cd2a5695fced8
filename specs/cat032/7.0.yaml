# yaml-language-server: $schema=../schema.json
category: 32
edition: 7.0
extends: 1.1
doc: Version 7.0 of ARTAS' interface, which is older than EUROCONTROL's editions 1.x.
basis: decoders
sources: [CroatiaControl's asterix, SDDL]
items:
  - id: 040
    name: track_number
    group:
      - { spare: 3 }
      - { id: STTN, name: renumbering_toggle, doc: It flips whenever track numbers start afresh., bits: 1 }
      - { id: TRN, name: number, bits: 12 }
  - id: 050
    name: composed_track_number
    doc: The track's number in each of the trackers that share it. The master comes first.
    repeat: fx
    entry: unit_track
    group:
      - { id: SUI, name: unit, bits: 8 }
      - { spare: 3 }
      - { id: STN, name: track_number, bits: 12 }
changes:
  - { at: RE, remove: true }
inherit_rules: false
marks:
  track: 040/TRN
