"""What surrounds the panels: their layout, the toolbar, the status bar and the welcome page."""
