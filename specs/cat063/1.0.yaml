# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.0
basis: change_record
sources: [CAT063 1.3, SDDL, jASTERIX]
same_as: 1.3
