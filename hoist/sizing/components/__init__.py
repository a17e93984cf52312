"""Shafts, housings, brakes and the other parts that every concept is built from."""
