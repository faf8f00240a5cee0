"""Builds on dask.distributed, a share of the subjects at a time. Only `connection` knows of Dask."""
