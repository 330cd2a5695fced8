# yaml-language-server: $schema=../schema.json
category: 65
edition: 1.6
default: true
date: 2023-03-21
extends: 1.5
basis: asterix_specs
