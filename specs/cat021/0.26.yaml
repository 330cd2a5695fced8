# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.26
date: 2005-06-27
extends: 0.25
basis: decoders
sources: [CroatiaControl's asterix, jASTERIX]
items:
  - { id: 070, name: mode_3a, title: Mode 3/A Code in Octal Representation, type: mode_3a_code }
  - { id: 131, name: amplitude, title: Signal Amplitude, doc: "On the station's own scale, where 0 is the weakest signal that it detects.", bits: 8 }
uap: [
  010, 040, 030, 130, 080, 140, 090,
  210, 230, 145, 150, 151, 152, 155,
  157, 160, 165, 170, 095, 032, 200,
  020, 220, 146, 148, 110, 070, 131,
  spare, spare, spare, spare, spare, RE, SP,
]
marks:
  squawk: { field: 070/MODE3A, unless: [070/V, 070/G] }
