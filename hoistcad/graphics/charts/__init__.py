"""Charts and the energy band as SVG. They know nothing of hoists."""
