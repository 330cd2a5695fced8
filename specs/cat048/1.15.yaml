# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.15
basis: change_record
sources: [CAT048 1.16]
extends: 1.16
changes:
  - { at: 230/SI, remove: true }
