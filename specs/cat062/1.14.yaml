# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.14
date: 2011-07-01
same_as: 1.15
basis: change_record
