"""The forms of teeth, and how they are put on a blank."""
