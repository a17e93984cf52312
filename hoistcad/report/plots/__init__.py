"""The report's plots as SVG, drawn from a design's recorded values."""
