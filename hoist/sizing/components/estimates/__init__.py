"""Mass, envelope and cost of a gear unit, from its dimensions and without CAD."""
