# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.20
date: 2023-02-13
extends: 1.19
basis: change_record
changes:
  - { at: 080/spare, replace: [{ id: MLAT, name: multilateration_stale, bits: 1 }] }
  - { at: 380/MB, set: { id: BDSDATA } }
