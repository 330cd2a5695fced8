# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.14
basis: change_record
sources: [CAT048 1.16, asterix-decoder]
same_as: 1.15
