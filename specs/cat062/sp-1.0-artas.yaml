# yaml-language-server: $schema=../schema.json
category: 62
content_of: special_purpose
edition: 1.0-artas
title: Special purpose field of CAT062, as ARTAS sends it
doc: The edition's number is ours, since the source gives none.
basis: one_decoder
sources: [jASTERIX]
presence_octets: 0
compound:
  - id: TRI
    name: report_ids
    title: Target Report Identifiers
    doc: One for each sensor report that went into the track.
    repeat: count
    entry: report_id
    bits: 32
    hex: true
