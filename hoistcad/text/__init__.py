"""The words of the outputs, in each language."""
