"""Preprocessor symbols as users write them."""

import re


def split_symbols(text: str) -> list[str]:
    """The symbols of `A;B,C`. Raises `ValueError`."""
    symbols = [symbol for symbol in re.split(r"[;,\s]+", text) if symbol]
    for symbol in symbols:
        if not symbol.isidentifier():
            raise ValueError(f"{symbol!r} is not a symbol")
    return symbols
