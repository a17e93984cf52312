"""Trough and pot housings, with covers, fittings and oil."""
