# yaml-language-server: $schema=../schema.json
category: 48
content_of: expansion
edition: 1.9
date: 2017-07-31
basis: text
extends: 1.11
changes:
  - { at: RTC, remove: true }
  - { at: CPC, remove: true }
