# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.32
default: true
date: 2024-07-01
basis: asterix_specs
sources: [the text of 1.31 for what it has]
extends: 1.31
items:
  - { id: 090, name: flight_level, title: Flight Level in Binary Representation, clause: 5.2.12, type: reported_flight_level }
changes:
  - at: 020
    append:
      - { id: ACASXV, name: acas_extended_version, type: reported_acas_version }
      - { id: POXPR, name: phase_overlay_support, type: reported_support }
  - at: 020
    append:
      - { id: POACT, name: phase_overlay_use, type: reported_activity }
      - { id: DTFXPR, name: dataflash_support, type: reported_support }
      - { id: DTFACT, name: dataflash_use, type: reported_activity }
      - { spare: 1 }
  - at: 020
    append:
      - { id: IRMXPR, name: reply_monitoring_support, doc: Interrogation and reply monitoring (IRM)., type: reported_support }
      - { id: IRMACT, name: reply_monitoring_use, type: reported_activity }
      - { spare: 3 }
  - at: 030
    add_values:
      37: duplicate_mode_5_pin
