# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.9
date: 2008-10-01
same_as: 1.13
basis: change_record
