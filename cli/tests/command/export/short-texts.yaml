category: 250
edition: "1.0"
title: Texts
uap: [G, X, W]
items:
  - id: G
    name: odd
    title: Odd widths
    group:
      - { id: A, name: a, bits: 10, hex: true }
      - { id: B, name: b, bits: 18, text: icao }
      - { id: C, name: c, bits: 12, text: octal }
  - id: X
    name: extents
    title: Extents
    extended:
      - [{ id: A, name: a, bits: 7, hex: true }]
      - [{ id: B, name: b, bits: 6, text: icao }, { spare: 1 }]
  - { id: W, name: whole, title: A whole word, bits: 64, hex: true }
