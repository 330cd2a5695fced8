# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.11
date: 2010-04-01
same_as: 1.13
basis: change_record
