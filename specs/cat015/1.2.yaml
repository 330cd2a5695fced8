# yaml-language-server: $schema=../schema.json
category: 15
edition: 1.2
default: true
date: 2024-05-01
basis: decoders
sources: [asterix-specs, asterix-decoder]
extends: 1.1
