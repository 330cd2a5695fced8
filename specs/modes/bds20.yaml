message: aircraft_identification
module: modes
register: 2,0
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 2,0, aircraft identification
group:
  - { id: BDS, name: register_address, doc: Always 0x20., bits: 8, min: 32, max: 32 }
  - { id: ID, name: call_sign, type: call_sign }
