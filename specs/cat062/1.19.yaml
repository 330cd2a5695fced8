# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.19
date: 2020-11-04
extends: 1.18
basis: change_record
changes:
  # The bound excludes nothing. It keeps this a type of its own, as it was released.
  - { at: 340/HEIGHT, set: { doc: "From a 3D radar, above whatever level that radar counts from.", min: -819200 } }
  - { at: 390/CFL, set: { max: 1500 } }
