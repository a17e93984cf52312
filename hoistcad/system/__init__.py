"""What the program needs of the computer: the terminal, signals, processes and folders."""
