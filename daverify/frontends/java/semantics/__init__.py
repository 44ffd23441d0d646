"""Takes an expression, and gives its type (JLS chapters 4, 5, 15 and 18). Nothing is worked out unasked.

typer.type_of(`List.of(1).get(0)`)      Integer
"""
