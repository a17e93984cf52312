"""What all sizing shares: preferred sizes, trial proofs, and the aims of a search."""
