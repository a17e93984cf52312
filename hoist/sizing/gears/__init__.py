"""Spur and helical stages: their candidates, the search among them, and their proof."""
