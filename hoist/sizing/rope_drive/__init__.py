"""The first step of a sizing: the duty, and from it rope, sheaves and drum."""
