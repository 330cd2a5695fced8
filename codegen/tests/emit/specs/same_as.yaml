category: 201
edition: 0.9
same_as: 1.0
basis: change_record
sources: [the text of 1.0]
