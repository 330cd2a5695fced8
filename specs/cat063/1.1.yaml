# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.1
basis: change_record
sources: [CAT063 1.3, jASTERIX]
same_as: 1.3
