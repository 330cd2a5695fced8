# yaml-language-server: $schema=../schema.json
category: 20
content_of: expansion
edition: 1.2
basis: text
same_as: 1.3
