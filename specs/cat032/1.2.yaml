# yaml-language-server: $schema=../schema.json
category: 32
edition: 1.2
default: true
date: 2025-06-05
extends: 1.1
basis: asterix_specs
changes:
  - { at: 035/FAMILY, add_values: { 2: { name: special_code, doc: About a squawk that is marked as of special interest (SUC). } } }
  - at: 035/NATURE
    replace:
      - id: NATURE
        name: event
        bits: 4
        depends_on: FAMILY
        cases:
          - { when: 1, name: flight_plan, type: plan_event }
          - { when: 2, name: special_code, values: { 1: correlated, 2: correlation_ended, 3: updated } }
rules:
  - when: [{ field: 035/FAMILY, in: [2] }, { field: 035/NATURE, in: [1, 3] }]
    require: [060, RE]
    forbid: [400, 410, 420, 430, 435, 440, 450, 460, 480, 490, 500]
    reason: where a special code is correlated or updated
