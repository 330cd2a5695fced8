# yaml-language-server: $schema=../schema.json
category: 62
edition: 1.8
date: 2008-08-01
same_as: 1.13
basis: change_record
# Code 6 of I062/380 SAB STAT came with 1.9. It keeps its name here and in 1.7.
