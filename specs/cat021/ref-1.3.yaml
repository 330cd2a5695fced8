# yaml-language-server: $schema=../schema.json
category: 21
content_of: expansion
edition: 1.3
date: 2015-09-01
same_as: 1.4
basis: change_record
