# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.21
basis: change_record
sources: [CAT048 1.31]
same_as: 1.22
