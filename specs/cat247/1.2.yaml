# yaml-language-server: $schema=../schema.json
category: 247
edition: 1.2
date: 2008-02-01
basis: decoders
sources: [asterix-specs, asterix-decoder, jASTERIX]
title: The editions that a sender uses
items:
  - { id: 010, name: data_source, title: Data Source Identifier, type: data_source }
  - { id: 015, name: service_id, title: Service Identification, doc: Which of the sender's services this belongs to., bits: 8 }
  - { id: 140, name: time_of_day, type: time_of_day }
  - id: 550
    name: editions
    title: Category Version Number Report
    repeat: count
    entry: category_edition
    group:
      - { id: CAT, name: category, bits: 8 }
      - { id: MAIN, name: major, doc: The number before the dot., bits: 8 }
      - { id: SUB, name: minor, doc: The number after the dot., bits: 8 }
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 015, 140, 550, spare, SP, RE]
marks:
  sac: 010/SAC
  sic: 010/SIC
  time_of_day: 140
