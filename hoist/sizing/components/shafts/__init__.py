"""Shafts with their keys, bearings and rings."""
