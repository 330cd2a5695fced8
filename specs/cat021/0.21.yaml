# yaml-language-server: $schema=../schema.json
category: 21
edition: 0.21
date: 2003-03-01
same_as: 0.22
basis: one_decoder
sources: [SDDL's 0.20 and 0.23, The change record of 2.1]
