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
        values:
          0: { name: not_extended, doc: "No ACAS X; register 1,0 gives the version of TCAS." }
          1: { name: acas_xa_version_1, doc: "ACAS Xa, the successor of TCAS II." }
          2: { name: acas_xu_version_1, doc: "ACAS Xu, for unmanned aircraft." }
  - { at: 250/BDSREGISTER, set: { id: BDSDATA } }
