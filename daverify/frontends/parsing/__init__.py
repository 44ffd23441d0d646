"""LALR(1) parsing for every language: SLY builds the tables once, a small driver runs them."""
