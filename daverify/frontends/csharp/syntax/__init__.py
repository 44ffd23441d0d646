"""Takes C# text and the symbols for `#if`, and gives a syntax tree, by an LALR(1) grammar.

parser.parse(source, symbols)      `x = 1;` becomes ExpressionStatement(Assignment(Name, Literal))
"""
