message: surface_system_status
module: modes
basis: text
sources: [RTCA SC-186 WG-3 paper 1090-WP28-16R1]
title: Surface System Status
doc: >-
  The ME field of an extended squitter of TYPE 24. A reference transmitter reports its health with
  it to its own multilateration system, and other systems ignore it.
group:
  - { id: TYPE, name: type_code, bits: 5, min: 24, max: 24 }
  - id: SUBTYPE
    name: subtype
    doc: Whose system sent the message. The codes other than 1 are reserved.
    bits: 3
    values: { 1: sensis }
  - { id: STATUS, name: status, doc: The manufacturer chooses what these bits mean., bits: 48 }
