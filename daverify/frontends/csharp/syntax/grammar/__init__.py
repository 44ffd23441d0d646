"""The LALR(1) grammar of C# 14. Each module adds its rules to `common.GRAMMAR` when it is imported.

A terminal is a kind of token from `kinds` or `lexer`, or a reading of one from `readings`.
"""
