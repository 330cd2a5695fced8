# yaml-language-server: $schema=../schema.json
category: 1
edition: 1.4
default: true
date: 2022-08-18
basis: text
extends: 1.3
