"""The concept `planetary`: two planetary stages inside the drum."""
