# yaml-language-server: $schema=../schema.json
category: 34
edition: 1.26
basis: text
same_as: 1.27
