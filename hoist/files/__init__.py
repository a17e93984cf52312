"""Reads what users write: quantities with units, TOML files, and tables as CSV or xlsx."""
