"""All that stands beside a gearbox: the drum on its pedestals, the couplings and the motor."""
