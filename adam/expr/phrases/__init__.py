"""The grammar that operators and functions are worded in. Phrases are put together from the inside out."""
