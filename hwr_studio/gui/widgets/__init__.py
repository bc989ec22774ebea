"""Parts that know nothing of the project: actions, docks, labels, the theme."""
