"""The concepts with a worm stage: alone, before a spur stage, or after one."""
