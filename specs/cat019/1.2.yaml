# yaml-language-server: $schema=../schema.json
category: 19
edition: 1.2
basis: decoders
sources: [asterix-decoder, jASTERIX]
same_as: 1.3
