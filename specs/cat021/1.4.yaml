# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.4
date: 2009-07-01
same_as: 1.6
basis: change_record
