# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.8
basis: change_record
sources: [CAT020 1.9, jASTERIX]
same_as: 1.9
