# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.2
basis: change_record
sources: [CAT020 1.9, SDDL]
extends: 1.9
changes:
  - { at: 020/OT, remove: true }
