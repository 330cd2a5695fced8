# yaml-language-server: $schema=../schema.json
category: 21
edition: 2.4
date: 2015-06-15
extends: 2.3
basis: text
