"""`hoist compare`: several gearbox concepts for one spec, measured and evaluated side by side."""

DEFAULT_CONCEPTS = ("planetary", "spur2", "spur3")
