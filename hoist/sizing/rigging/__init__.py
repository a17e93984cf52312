"""All that goes with the rope, whatever turns the drum: hook, blocks, clamps and guide."""
