# yaml-language-server: $schema=../schema.json
category: 15
edition: 1.1
date: 2021-03-19
basis: asterix_specs
extends: 1.0
