# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.7
date: 2010-12-01
same_as: 1.8
basis: change_record
