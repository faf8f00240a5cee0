"""One model of datasets, variables and methods, which every document presents."""
