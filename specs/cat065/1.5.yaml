# yaml-language-server: $schema=../schema.json
category: 65
edition: 1.5
date: 2020-06-18
extends: 1.4
basis: asterix_specs
