"""What a name means (JLS chapter 6), as far as definite assignment depends on it."""
