"""Shrinks a program on its syntax tree while a disagreement holds."""
