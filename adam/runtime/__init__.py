"""Runs a plan: reads the input, runs the operations, and exports the datasets."""
