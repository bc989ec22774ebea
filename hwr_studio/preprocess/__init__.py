"""One word, stage by stage: lines, slope, slant, smoothing and skeleton."""
