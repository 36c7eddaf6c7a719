"""`constru lote`: many cases, each computed in a process of its own, here or on a Dask cluster."""
