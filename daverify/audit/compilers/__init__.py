"""The compilers under audit: how to call one, and what it makes of a program."""
