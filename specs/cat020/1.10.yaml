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
        values:
          0: { name: icao, doc: ADS-B with a 24-bit ICAO address. }
          1: { name: non_icao, doc: ADS-B with an address that ICAO did not assign. }
          2: { name: not_ads_b, doc: The message is no ADS-B. }
          3: { name: not_available, doc: The system does not know. }
      - { spare: 5 }
  - { at: 250/MBDATA, set: { id: BDSREGISTER } }
