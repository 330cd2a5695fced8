message: data_link_capability
module: modes
register: 1,0
basis: one_decoder
sources: [pyModeS 3.6.1, lib1090 for OCM and ACASTYPE]
title: BDS 1,0, data link capability
doc: What a transponder and its ACAS can do.
group:
  - { id: BDS, name: register_address, doc: Always 0x10., bits: 8, min: 16, max: 16 }
  - { id: CONT, name: continues, doc: "The report goes on in register 1,1.", bits: 1 }
  - { id: OCM, name: operational_coordination, doc: Can send the coordination messages of collision avoidance., bits: 1 }
  - id: ACASTYPE
    name: acas_type
    bits: 4
    values: { 0: { name: by_version, doc: ACASVER tells which system it is. }, 1: acas_xa }
  - { id: OCC, name: overlay_command, doc: Can overlay a register's address on the parity of a reply., bits: 1 }
  - { id: ACAS, name: acas_operational, bits: 1 }
  - { id: VER, name: subnetwork_version, doc: 0 where there is no Mode S subnetwork., bits: 7 }
  - { id: LEVEL5, name: level_5, doc: Has the enhanced protocols of a level 5 transponder., bits: 1 }
  - { id: MSSC, name: specific_services, bits: 1 }
  - { id: UELM, name: uplink_throughput, doc: A code for the rate of extended length messages; 0 for none., bits: 3 }
  - { id: DELM, name: downlink_throughput, doc: A code for the rate of extended length messages; 0 for none., bits: 4 }
  - { id: AIC, name: reports_identification, bits: 1 }
  - { id: SCS, name: squitters_position, doc: The registers of the position squitters are being updated., bits: 1 }
  - { id: SIC, name: surveillance_identifiers, doc: Understands SI codes., bits: 1 }
  - { id: GICB, name: capability_toggle, doc: "Flips each time that register 1,7 changes.", bits: 1 }
  - { id: HYBRID, name: hybrid_surveillance, bits: 1 }
  - { id: RA, name: resolution_advisories, doc: ACAS gives resolution advisories as well as traffic advisories., bits: 1 }
  - id: ACASVER
    name: acas_version
    doc: The RTCA standard that ACAS follows. ICAO's table lists these two bits in the opposite order.
    bits: 2
    values:
      0: { name: do_185, doc: TCAS II 6.04. }
      1: { name: do_185b, doc: TCAS II 7.1. }
      2: { name: do_185a, doc: TCAS II 7.0. }
      3: { name: later, doc: "Registers E,5 and E,6 tell which." }
  - id: EXT
    name: extension
    doc: From subnetwork version 6 on these bits have other uses, and they stay plain.
    bits: 16
    depends_on: VER
    cases:
      - when: [0, 1, 2, 3, 4, 5]
        name: terminal_equipment
        group:
          - { id: DTE, name: subaddresses, doc: "One bit for each that is in use, with 0 as the highest.", bits: 16 }
