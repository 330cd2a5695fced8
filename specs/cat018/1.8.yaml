# yaml-language-server: $schema=../schema.json
category: 18
edition: 1.8
default: true
date: 2024-05-14
basis: asterix_specs
extends: 1.7
