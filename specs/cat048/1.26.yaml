# yaml-language-server: $schema=../schema.json
category: 48
edition: 1.26
basis: change_record
sources: [CAT048 1.31]
same_as: 1.27
doc: Codes of I048/030 and I048/230 that later editions added have their later names.
