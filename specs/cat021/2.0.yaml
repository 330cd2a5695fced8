# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.0
date: 2011-03-01
same_as: 2.1
basis: change_record
