# yaml-language-server: $schema=../schema.json
category: 252
edition: 6.2
extends: 7.0
basis: one_decoder
sources: [CroatiaControl's asterix]
changes:
  - { at: 200/NVD, remove: true }
  - { at: 200/NUA, remove: true }
  - { at: 200/NES, remove: true }
  - { at: 200/SBL, remove: true }
  - { at: 240/ETU, remove: true }
  - { at: RE, remove: true }
