# yaml-language-server: $schema=../schema.json
category: 247
edition: 1.3
default: true
date: 2021-08-31
basis: asterix_specs
extends: 1.2
