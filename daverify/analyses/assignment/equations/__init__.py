"""Core tree -> data-flow equations. Nothing here knows the flow graph."""
