# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.7
default: true
date: 2025-06-05
extends: 1.6
basis: asterix_specs
changes:
  - at: 060
    append:
      - id: TTF
        name: test_target
        group:
          - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
          - { id: VAL, name: failed, bits: 1 }
      - id: SPO
        name: spoofing
        group:
          - { id: EP, name: populated, doc: Otherwise the other field means nothing., bits: 1 }
          - { id: VAL, name: suspected, bits: 1 }
      - { spare: 3 }
status:
  - part: Sensor
    id: [050/SAC, 050/SIC]
    good: { field: 060/CON, in: [0] }
    fault: { field: 060/CON, in: [3] }
    warning:
      - { field: 060/CON, in: [1, 2] }
      # The flags come from the sensor, and mean nothing while it is not in operation.
      - { field: 060/PSR, unless: &idle { field: 060/CON, in: [2, 3] }, says: PSR no-go }
      - { field: 060/SSR, unless: *idle, says: SSR no-go }
      - { field: 060/MDS, unless: *idle, says: Mode S no-go }
      - { field: 060/ADS, unless: *idle, says: ADS no-go }
      - { field: 060/MLT, unless: *idle, says: multilateration no-go }
      - { field: 060/OPS, unless: *idle }
      - { field: 060/ODP, unless: *idle }
      - { field: 060/OXT, unless: *idle }
      - { field: 060/MSC, unless: *idle }
      - { field: 060/TSV, unless: *idle }
      - { field: 060/NPW, unless: *idle }
      - { field: 060/TTF/VAL, unless: [*idle, { field: 060/TTF/EP, in: [0] }], says: test target failed }
      - { field: 060/SPO/VAL, unless: [*idle, { field: 060/SPO/EP, in: [0] }], says: spoofing suspected }
    biases:
      Time stamp: 070
      SSR range gain: 080/SRG
      SSR range: 080/SRB
      SSR azimuth: 081
      PSR range gain: 090/PRG
      PSR range: 090/PRB
      PSR azimuth: 091
      PSR elevation: 092
