# yaml-language-server: $schema=../schema.json
category: 8
edition: 1.3
default: true
date: 2021-04-01
basis: asterix_specs
extends: 1.2
