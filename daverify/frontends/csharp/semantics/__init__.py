"""What an expression means: its symbol, its type, its constant value, and what a pattern covers."""
