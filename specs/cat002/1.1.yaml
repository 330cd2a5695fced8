# yaml-language-server: $schema=../schema.json
category: 2
edition: 1.1
date: 2021-04-01
basis: text
extends: 1.0
