# yaml-language-server: $schema=../schema.json
category: 48
content_of: expansion
edition: 1.13
date: 2024-12-01
basis: asterix_specs
sources: [the text of 1.9 for what it has]
extends: 1.12
changes:
  - at: GEN48
    append:
      - id: RCSDB
        name: cross_section_logarithmic
        doc: How large the target looks to the radar, in decibels over one square metre.
        group:
          - { spare: 2 }
          - { id: RCSDB, name: area, bits: 14, signed: true, lsb: 1/100, unit: dBm2, min: -60, max: 30 }
      - id: RCSM
        name: cross_section
        doc: How large the target looks to the radar.
        group:
          - { spare: 2 }
          - { id: RCSM, name: area, bits: 30, lsb: 1/10^6, unit: m2, min: 1/10^6, max: 1000 }
