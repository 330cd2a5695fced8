# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.2
date: 2014-08-07
extends: 2.1
basis: change_record
changes:
  - { at: 200/spare, replace: [{ id: ME, name: military_emergency, bits: 1 }] }
  # The size code moves to the other half of its octet, so 2.1 and 2.2 misread each other here.
  - { at: 271, set: { last_fx: true } }
  - at: 271/extent#2
    replace:
      - { id: LW, name: size_code, doc: The class of length and width., bits: 4 }
      - { spare: 3 }
