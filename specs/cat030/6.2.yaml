# yaml-language-server: $schema=../schema.json
category: 30
edition: 6.2
extends: 7.0
basis: decoders
sources: [CroatiaControl's asterix, SDDL, "goasterix, for the UAP"]
changes:
  - { at: SP, remove: true }
uap: [
  010, 015, 030, 035, 040, 070, 170,
  100, 180, 181, 060, 150, 130, 160,
  080, 090, 200, 220, 240, 290, 260,
  360, 140, 340, RE, 390, 400, 410,
  440, 450, 435, 430, 460, 480, 420,
  490, 020, 382, 384, 386, 110, 190,
  191, 135, 165, 230, 250, 210, 120,
  050, 270, 370,
]
