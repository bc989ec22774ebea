"""Train a model of any engine, and measure it before and after on text that is held out."""
