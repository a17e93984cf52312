"""Charts and flow diagrams as SVG. They know nothing of hoists."""
