"""What the commands find out, as the records that every output is printed from."""
