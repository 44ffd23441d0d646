"""Runs one function over many items: in this process, on local processes, or on a Dask cluster."""
