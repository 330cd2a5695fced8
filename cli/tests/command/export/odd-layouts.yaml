category: 250
edition: "1.0"
title: Odd layouts
uap: [G, X, W, WIDE, C]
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
  - id: WIDE
    name: wide
    title: Words across nine octets
    group:
      - { id: A, name: a, bits: 4 }
      - { id: B, name: b, bits: 64, signed: true }
      - { id: C, name: c, bits: 63, hex: true }
      - { id: D, name: d, bits: 5 }
  - id: C
    name: parts
    title: Subitems
    compound:
      - { id: E, name: extents, extended: [[{ id: A, name: a, bits: 7 }]] }
      - { id: N, name: number, bits: 8 }
