# yaml-language-server: $schema=../schema.json
category: 25
edition: 1.6
default: true
date: 2025-10-22
basis: asterix_specs
sources: [asterix-decoder for I025/600]
extends: 1.5
changes:
  - { at: 120/ERRC, add_values: { 2: alert, 3: alarm } }
