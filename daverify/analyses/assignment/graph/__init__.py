"""Core tree -> flow graph, and searches on it. Nothing here knows the equations."""
