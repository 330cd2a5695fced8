# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.21
default: true
date: 2025-06-05
extends: 1.20
basis: text
changes:
  - at: 080
    append:
      - { id: M5I, name: mode_5_stale, bits: 1 }
      - { spare: 6 }
