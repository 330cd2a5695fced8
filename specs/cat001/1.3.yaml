# yaml-language-server: $schema=../schema.json
category: 1
edition: 1.3
date: 2021-04-01
basis: change_record
sources: [CAT001 1.4]
extends: 1.2
