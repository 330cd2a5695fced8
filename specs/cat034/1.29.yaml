# yaml-language-server: $schema=../schema.json
category: 34
edition: 1.29
default: true
date: 2021-03-15
basis: asterix_specs
sources: [the text of 1.26 for what it has]
extends: 1.28
changes:
  - { at: 000, add_values: { 6: ssr_jamming_strobe, 7: mode_s_jamming_strobe } }
