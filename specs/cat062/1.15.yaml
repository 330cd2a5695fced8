# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.15
date: 2011-09-01
extends: 1.16
basis: text
changes:
  - { at: 080/extent#6, remove: true }
  - { at: 080/PFT, remove: true }
  - { at: 080/FPLT, remove: true }
