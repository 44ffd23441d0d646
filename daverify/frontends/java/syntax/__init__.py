"""Java 21 source text -> syntax tree. `parser.parse` is the way in, and `nodes` describes the result."""
