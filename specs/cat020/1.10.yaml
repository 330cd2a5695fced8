# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.10
date: 2021-02-19
extends: 1.9
basis: asterix_specs
changes:
  - at: 020
    append:
      - id: CF
        name: address_kind
        bits: 2
        values: { 0: icao, 1: non_icao, 2: not_ads_b, 3: not_available }
      - { spare: 5 }
  - { at: 250/MBDATA, set: { id: BDSREGISTER } }
