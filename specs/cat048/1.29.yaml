# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.29
date: 2021-08-10
basis: change_record
sources: [CAT048 1.31]
extends: 1.28
