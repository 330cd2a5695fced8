# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.25
date: 2005-03-01
extends: 0.24
basis: decoders
sources: ["CroatiaControl's asterix and jASTERIX, for 0.26", The change record of 2.1]
