# yaml-language-server: $schema=../schema.json
category: 21
edition: 1.5
date: 2010-09-01
same_as: 1.6
basis: change_record
