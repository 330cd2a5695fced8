# yaml-language-server: $schema=../schema.json
category: 63
edition: 1.6
date: 2020-08-04
extends: 1.3
basis: asterix_specs
