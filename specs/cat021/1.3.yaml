# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.3
date: 2009-03-01
extends: 1.6
basis: change_record
changes:
  - at: 008/NOTTCAS
    set:
      caution: The name may be the wrong way round. SDDL calls this bit TCAS in the proposal for 1.0 and not-TCAS in 1.4, and the change record is silent.
