# yaml-language-server: $schema=../schema.json
category: 10
edition: 0.24-sensis
basis: decoders
sources: [SDDL, jASTERIX]
extends: 1.1
doc: Edition 0.24 as the multilateration systems of Sensis send it, with I010/202 in three octets.
changes:
  - { at: 202/VX, set: { bits: 12, lsb: 1 } }
  - { at: 202/VY, set: { bits: 12, lsb: 1 } }
  - { at: 040, remove: true }
  - { at: 131, remove: true }
  - { at: 200, remove: true }
  - { at: 210, remove: true }
  - { at: 250, remove: true }
  - { at: 270, remove: true }
  - { at: 280, remove: true }
  - { at: 300, remove: true }
  - { at: 310, remove: true }
