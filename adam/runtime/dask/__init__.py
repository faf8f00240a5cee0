"""Builds on dask.distributed, a partition of the subjects at a time. Only `connection` knows of Dask."""
