"""Long work as generators of progress, shared by the command line and the window."""
