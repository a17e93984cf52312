"""What all sizing shares: preferred sizes, trial proofs, repeated designs, and the aims of a search."""
