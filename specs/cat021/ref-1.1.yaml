# yaml-language-server: $schema=../schema.json
category: 21
content_of: expansion
edition: 1.1
date: 2011-05-01
extends: 1.4
basis: text
changes:
  - { at: MES, remove: true }
