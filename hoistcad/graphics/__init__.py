"""Charts, sketches and pictures."""
