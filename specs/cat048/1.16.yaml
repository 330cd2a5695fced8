# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.16
basis: text
extends: 1.22
changes:
  - { at: 020/XPP, remove: true }
