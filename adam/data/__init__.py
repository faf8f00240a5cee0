"""Columns, records and groups: the data that every other part exchanges."""
