"""`adam check`: every mistake that can be found without deriving."""
