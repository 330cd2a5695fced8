# yaml-language-server: $schema=../schema.json
category: 34
edition: 1.28
date: 2021-03-02
basis: asterix_specs
sources: [the text of 1.26 for what it has]
extends: 1.27
changes:
  - { at: 000, add_values: { 5: solar_storm } }
  - at: 070/TYP
    add_values:
      17: { name: reinterrogations, doc: Counted for one sector. }
      18: { name: register_swaps_and_wrong_formats, doc: Counted for one sector. }
      19: { name: mode_ac_fruit, doc: "Replies to other interrogators, counted for one sector." }
      20: { name: mode_s_fruit, doc: "Replies to other interrogators, counted for one sector." }
