"""The sizing of each gearbox concept: a package that meets `interface` and knows nothing of the others."""
