# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.0
date: 2008-08-01
same_as: 1.3
basis: change_record
