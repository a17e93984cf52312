"""The concepts `spur2` and `spur3`: spur or helical stages in one line, beside the drum."""
