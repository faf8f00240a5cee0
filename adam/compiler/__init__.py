"""From a spec to a plan of operations, and the lineage that follows from it."""
