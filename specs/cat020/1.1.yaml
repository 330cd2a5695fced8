# yaml-language-server: $schema=../schema.json
category: 20
edition: 1.1
basis: change_record
sources: [CAT020 1.9]
same_as: 1.2
