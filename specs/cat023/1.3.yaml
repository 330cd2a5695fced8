# yaml-language-server: $schema=../schema.json
category: 23
edition: 1.3
default: true
date: 2021-09-27
basis: decoders
sources: [asterix-specs, asterix-decoder]
extends: 1.2
