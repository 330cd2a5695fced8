# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.24
date: 2004-10-01
extends: 0.23
basis: decoders
sources: ["CroatiaControl's asterix and jASTERIX, for 0.26", The change record of 2.1]
changes:
  - { at: 130/LAT, set: { bits: 32, lsb: 180/2^25 } }
  - { at: 130/LON, set: { bits: 32, lsb: 180/2^25 } }
