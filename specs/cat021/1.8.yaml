# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.8
date: 2011-01-01
extends: 2.1
basis: change_record
sources: [The text of 2.1, "CroatiaControl's asterix and SDDL, for the fields that 2.x added"]
changes:
  - { at: 008/SA, remove: true }
  - { at: 090/extent#4, remove: true }
  - { at: 090/extent#3, remove: true }
  - { at: 200/ICF, remove: true }
  - { at: 200/LNAV, remove: true }
# The change record does not say since when the other rules of 2.1 hold.
inherit_rules: false
rules:
  - { require: [010, 040, 080, 090] }
