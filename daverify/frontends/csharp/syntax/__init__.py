"""C# text to syntax tree: preprocessor, lexer, token classification and an LALR(1) grammar."""
