# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.10
date: 2009-06-01
same_as: 1.13
basis: change_record
