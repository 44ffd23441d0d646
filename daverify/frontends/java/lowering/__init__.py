"""Syntax tree -> core tree, by the rules of JLS chapter 16 as javac applies them."""
