# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.22
date: 2003-08-01
extends: 0.23
basis: one_decoder
sources: [SDDL's 0.20 and 0.23, The change record of 2.1]
changes:
  - { at: 210/DTI, remove: true }
