message: resolution_advisory
module: modes
register: 3,0
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 3,0, ACAS resolution advisory
doc: The advisory of TCAS II that is active or has just ended, and the threat that caused it.
types:
  - name: one_sense
    doc: An advisory that passes all threats on the same side.
    group:
      - { id: CORRECTIVE, name: corrective, doc: Otherwise it is preventive., bits: 1 }
      - { id: DOWN, name: downward, bits: 1 }
      - { id: INCREASE, name: increased_rate, bits: 1 }
      - { id: REVERSAL, name: reversal, bits: 1 }
      - { id: CROSSING, name: crossing, doc: The aircraft is to cross the threat's altitude., bits: 1 }
      - { id: POSITIVE, name: positive, doc: Asks to climb or descend; otherwise it limits the vertical speed., bits: 1 }
  - name: both_senses
    doc: An advisory that passes above some threats and below others.
    group:
      - { id: CORRECT_UP, name: correct_upward, bits: 1 }
      - { id: CLIMB, name: climb, bits: 1 }
      - { id: CORRECT_DOWN, name: correct_downward, bits: 1 }
      - { id: DESCEND, name: descend, bits: 1 }
      - { id: CROSSING, name: crossing, doc: The aircraft is to cross a threat's altitude., bits: 1 }
      - { id: REVERSAL, name: reversal, bits: 1 }
  - name: threat_address
    group:
      - { id: ADDRESS, name: address, type: aircraft_address }
      - { spare: 2 }
  - name: threat_position
    doc: Where a threat without Mode S is. The fields are codes, and the methods give their values.
    group:
      - { id: TIDA, name: altitude_code, doc: "Mode C pulses, with a 0 in the middle.", bits: 13, hex: true }
      - { id: TIDR, name: range_code, doc: 0 where the range is not known., bits: 7, hex: true }
      - { id: TIDB, name: bearing_code, doc: 0 where the bearing is not known., bits: 6, hex: true }
group:
  - { id: BDS, name: register_address, doc: Always 0x30., bits: 8, min: 48, max: 48 }
  - { id: ONE_SENSE, name: has_one_sense, doc: "Where this and MTE are both 0, there is no advisory.", bits: 1 }
  - id: ARA
    name: advisory
    bits: 6
    depends_on: ONE_SENSE
    cases:
      - { when: 0, name: both_senses, type: both_senses }
      - { when: 1, name: one_sense, type: one_sense }
  - { spare: 7 }
  - id: RAC
    name: complements
    doc: What the ACAS of other aircraft asked this one not to do.
    group:
      - { id: NOT_BELOW, name: do_not_pass_below, bits: 1 }
      - { id: NOT_ABOVE, name: do_not_pass_above, bits: 1 }
      - { id: NOT_LEFT, name: do_not_turn_left, bits: 1 }
      - { id: NOT_RIGHT, name: do_not_turn_right, bits: 1 }
  - { id: RAT, name: terminated, doc: The advisory has ended., bits: 1 }
  - { id: MTE, name: multiple_threats, bits: 1 }
  - { id: TTI, name: threat_type, bits: 2, values: { 0: unidentified, 1: address, 2: position } }
  - id: TID
    name: threat
    bits: 26
    depends_on: TTI
    cases:
      - { when: 0, name: absent, group: [{ spare: 26 }] }
      - { when: 1, name: address, type: threat_address }
      - { when: 2, name: position, type: threat_position }
