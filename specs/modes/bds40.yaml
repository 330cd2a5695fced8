message: vertical_intention
module: modes
register: 4,0
basis: one_decoder
sources: [pyModeS 3.6.1]
title: BDS 4,0, selected vertical intention
doc: The altitudes and the pressure that the crew has set. A value counts only if its status bit is 1.
types:
  - { name: altitude, bits: 12, lsb: 16, unit: ft }
  - { name: pressure_above_800, doc: The altimeter setting less 800 hPa., bits: 12, lsb: 1/10, unit: hPa }
  - name: autopilot_modes
    group:
      - { id: VNAV, name: vertical_navigation, bits: 1 }
      - { id: HOLD, name: altitude_hold, bits: 1 }
      - { id: APPROACH, name: approach_mode, bits: 1 }
group:
  - { id: MCP_STATUS, name: has_selected_altitude, bits: 1 }
  - id: MCP
    name: selected_altitude
    doc: As set on the control panel (MCP or FCU).
    bits: 12
    depends_on: MCP_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 12 }] }
      - { when: 1, name: valid, title: Selected altitude, type: altitude }
  - { id: FMS_STATUS, name: has_managed_altitude, bits: 1 }
  - id: FMS
    name: managed_altitude
    doc: As set by the flight management system.
    bits: 12
    depends_on: FMS_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 12 }] }
      - { when: 1, name: valid, title: FMS altitude, type: altitude }
  - { id: BPS_STATUS, name: has_pressure_offset, bits: 1 }
  - id: BPS_ABOVE_800
    name: pressure_offset
    bits: 12
    depends_on: BPS_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 12 }] }
      - { when: 1, name: valid, title: Pressure setting less 800 hPa, type: pressure_above_800 }
  - { spare: 8 }
  - { id: MODES_STATUS, name: has_modes, bits: 1 }
  - id: MODES
    name: modes
    bits: 3
    depends_on: MODES_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 3 }] }
      - { when: 1, name: valid, title: Autopilot modes, type: autopilot_modes }
  - { spare: 2 }
  - { id: SOURCE_STATUS, name: has_target_source, bits: 1 }
  - id: SOURCE
    name: target_source
    doc: Which altitude the aircraft is flying to.
    bits: 2
    depends_on: SOURCE_STATUS
    cases:
      - { when: 0, name: absent, group: [{ spare: 2 }] }
      - { when: 1, name: valid, title: Target altitude source, type: selected_altitude_source }
