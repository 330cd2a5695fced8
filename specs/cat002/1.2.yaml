# yaml-language-server: $schema=../schema.json
category: 2
edition: 1.2
default: true
date: 2024-03-15
basis: asterix_specs
sources: [the text of 1.1 for what it has]
extends: 1.1
