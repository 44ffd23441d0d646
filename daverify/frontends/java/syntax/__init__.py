"""Takes Java text, and gives a syntax tree. `parser.parse` is the way in, and `nodes` describes the result.

x = 1;      ExpressionStatement(Assignment(Name, "=", Literal))
"""
