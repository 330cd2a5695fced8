category: 200
edition: 1.0
items:
  - { id: 010, name: height, title: Height, bits: 16, signed: true, lsb: 25/2^2, unit: ft, min: -1500 }
  - { id: 020, name: kind, bits: 8, values: { 1: plot, 2: { name: track, doc: Smoothed. } }, manufacturer_codes: 64..127 }
  - { id: 030, name: counter, bits: 24 }
  - { id: 040, name: address, bits: 24, hex: true }
  - { id: 050, name: register, bits: 56 }
  - { id: 060, name: call_sign, bits: 48, text: icao }
  - { id: 070, name: gate, bits: 24, text: ascii }
uap: [010, 020, 030, 040, 050, 060, 070]
