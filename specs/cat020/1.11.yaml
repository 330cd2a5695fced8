# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.11
default: true
date: 2025-07-02
extends: 1.10
basis: asterix_specs
changes:
  - at: 230/spare
    replace:
      - id: CASEVN
        name: acas_extended_version
        bits: 2
        values: { 0: not_extended, 1: acas_xa_version_1, 2: acas_xu_version_1 }
  - { at: 250/BDSREGISTER, set: { id: BDSDATA } }
