"""The strokes engine: the method of Congedo, Dimauro, Impedovo, Pirlo and Sfregola."""
