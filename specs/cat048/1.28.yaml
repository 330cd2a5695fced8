# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.28
date: 2021-02-22
basis: change_record
sources: [CAT048 1.31]
extends: 1.27
changes:
  - at: 030
    add_values:
      32: wrong_downlink_format
      33: { name: improper_all_call_reply, doc: A Mode S transponder answered a call that was for Mode A/C transponders alone. }
      34: wrong_si_capability
