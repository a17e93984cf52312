"""The tolerances of the lengths that place a shaft in its housing. Drawings and end play both read them."""

Deviations = tuple[float, float]  # the upper and the lower one, in mm

GROOVE_PLACE = (0.1, 0.0)  # from the shoulder to the flank that bears: the ring must go in
SPACER_SHORT = 0.1  # a spacer may be this much shorter, and no longer, for the same reason
CLAMPED = (0.0, -SPACER_SHORT)  # so may a hub, and a cover's spigot, whose flange must lie on the housing
SEAT_DEPTH = (0.1, 0.0)  # never shallower, or the cover would stand off its face
FACES = 0.1  # ±, between the machined faces of a housing or of its lid
SHOULDERS = 0.1  # ±, between the two shoulders of a shaft against which its bearings are stacked
