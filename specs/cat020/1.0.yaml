# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.0
basis: one_decoder
sources: [SDDL]
extends: 1.2
changes:
  - { at: 055, set: { caution: Read as in edition 1.1. The change record says that 1.1 corrected its structure. } }
  - { at: 161/spare, replace: [] }
  - { at: 161/TRN, set: { bits: 16 } }
  - { at: 245/STI, set: { caution: The codes are those of edition 1.1. The change record says that 1.1 corrected their description. } }
  - { at: 500/DOP/X, set: { bits: 8 } }
  - { at: 500/DOP/Y, set: { bits: 8 } }
  - { at: 500/DOP/XY, set: { signed: true } }
  - { at: 500/SDP/X, set: { bits: 8 } }
  - { at: 500/SDP/Y, set: { bits: 8 } }
  - at: 500/SDP
    set: { caution: "Read as four octets, as SDDL does. The change record has no change from here to the six of edition 1.1." }
  - { at: 500/SDH, remove: true }
