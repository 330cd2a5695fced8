# yaml-language-server: $schema=../schema.json
category: 240
edition: 1.3
default: true
date: 2015-05-13
basis: decoders
sources: [asterix-specs, asterix-decoder]
title: Raw radar video
items:
  - { id: 000, name: message_type, bits: 8, values: { 1: video_summary, 2: video } }
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 020, name: sequence_number, title: Video Record Header, doc: A gap shows that messages were lost., bits: 32 }
  - { id: 030, name: summary, title: Video Summary, doc: Free text about the stream., repeat: count, entry: character, bits: 8, text: ascii }
  - id: 040
    name: header_nanoseconds
    title: Video Header Nano
    doc: Where the cells lie. Cell n, from 0, is as far as light goes in (start_cell + n) * cell_duration / 2.
    group:
      - { id: STARTAZ, name: start_azimuth, type: azimuth }
      - { id: ENDAZ, name: end_azimuth, type: azimuth }
      - { id: STARTRG, name: start_cell, doc: How many cells lie between the radar and the first one here., bits: 32 }
      - { id: CELLDUR, name: cell_duration, bits: 32, unit: ns }
  - id: 041
    name: header_femtoseconds
    title: Video Header Femto
    doc: Like I240/040, with a finer cell duration.
    group:
      - { id: STARTAZ, name: start_azimuth, type: azimuth }
      - { id: ENDAZ, name: end_azimuth, type: azimuth }
      - { id: STARTRG, name: start_cell, doc: How many cells lie between the radar and the first one here., bits: 32 }
      - { id: CELLDUR, name: cell_duration, bits: 32, unit: fs }
  - id: 048
    name: cell_format
    title: Video Cells Resolution & Data Compression Indicator
    group:
      - { id: C, name: compressed, doc: The sender chooses the method., bits: 1 }
      - { spare: 7 }
      - id: RES
        name: resolution
        doc: The size of one cell's amplitude.
        bits: 8
        values: { 1: bits_1, 2: bits_2, 3: bits_4, 4: bits_8, 5: bits_16, 6: bits_32 }
  - id: 049
    name: video_length
    title: Video Octets & Video Cells Counters
    doc: How much of the video blocks is in use; the rest is filling.
    group:
      - { id: NBVB, name: octets, bits: 16 }
      - { id: NBCELLS, name: cells, bits: 24 }
  - { id: 050, name: small_blocks, title: Video Block Low Data Volume, doc: "The cells, nearest first, in blocks of 4 octets.", repeat: count, entry: small_block, bits: 32, hex: true }
  - { id: 051, name: medium_blocks, title: Video Block Medium Data Volume, doc: "The cells, nearest first, in blocks of 64 octets.", repeat: count, entry: medium_block, bits: 512 }
  - { id: 052, name: large_blocks, title: Video Block High Data Volume, doc: "The cells, nearest first, in blocks of 256 octets.", repeat: count, entry: large_block, bits: 2048 }
  - { id: 140, name: time_of_day, type: time_of_day }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 000, 020, 030, 040, 041, 048, 049, 050, 051, 052, 140, RE, SP]
rules:
  - { require: [000, 010] }
  - { when: { field: 000, in: [1] }, require: [030], reason: in a video summary }
  - { when: { field: 000, in: [1] }, forbid: [020, 040, 041, 048, 049, 050, 051, 052], reason: in a video summary }
  - { when: { field: 000, in: [2] }, require: [020, 048, 049], reason: in a video message }
  - { when: { field: 000, in: [2] }, require_any: [040, 041], reason: in a video message }
  - { when: { field: 000, in: [2] }, require_any: [050, 051, 052], reason: in a video message }
  - { when: { field: 000, in: [2] }, forbid: [030], reason: in a video message }
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
