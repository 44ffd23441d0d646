"""The standards as small interpreters, and changes of one rule each that explain what a compiler does."""
