# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.31
date: 2022-10-03
basis: text
extends: 1.30
changes:
  - at: 020
    append:
      - { id: ADSB, name: ads_b, doc: Data on this target from an ADS-B receiver at the site., type: reported_availability }
      - { id: SCN, name: cluster_network, doc: Data on this target from other radars of the cluster., type: reported_availability }
      - { id: PAI, name: passive_acquisition, doc: Data that lets the radar find this target without all-calls., type: reported_availability }
      - { spare: 1 }
  - at: 030
    add_values:
      35: possible_interrogator_code_conflict
      36: { name: no_interrogator_code_conflict, doc: "A conflict could be detected here, and none was." }
