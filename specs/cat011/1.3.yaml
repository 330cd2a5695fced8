# yaml-language-server: $schema=../schema.json
category: 11
edition: 1.3
default: true
date: 2020-05-11
basis: asterix_specs
extends: 1.2
changes:
  - at: 170
    set: { doc: A `stale` flag means that the last update of its kind is older than the tracker's limit., caution: '' }
  - at: 170
    append:
      - { spare: 1 }
      - { id: PSR, name: psr_stale, bits: 1 }
      - { id: SSR, name: ssr_stale, bits: 1 }
      - { id: MDS, name: mode_s_stale, bits: 1 }
      - { id: ADS, name: ads_stale, bits: 1 }
      - { id: SUC, name: special_code, doc: The squawk is one that the system marks as of special interest., bits: 1 }
      - { id: AAC, name: code_conflict, doc: Another track was assigned the same squawk., bits: 1 }
