# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.12
date: 2010-09-01
same_as: 1.13
basis: change_record
