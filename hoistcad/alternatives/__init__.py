"""Alternatives: the designs that no other beats in mass, size and cost at once. They are chosen by number."""
