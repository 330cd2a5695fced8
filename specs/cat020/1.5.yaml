# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.5
basis: change_record
sources: [CAT020 1.9, SDDL, jASTERIX]
same_as: 1.9
