"""Which methods `--method` chooses."""

import re
from fnmatch import fnmatchcase


def is_chosen(name: str, patterns: tuple[str, ...]) -> bool:
    """`F`, `A.F`, `A.F(bool)` and `A.*` all choose `N.A.F(bool)`. Only `*` is special."""
    if not patterns:
        return True
    bare = name.partition("(")[0]
    forms = {name, bare, _without_type_parameters(bare)}
    if "+" in bare or "`" in bare:  # The metadata say Cart`1+Line for Cart<T>.Line.
        forms |= {re.sub(r"`\d+", "", form).replace("+", ".") for form in forms}
    globs = [f"*.{pattern}".replace("[", "[[]").replace("?", "[?]").replace(" ", "") for pattern in patterns]
    return any(fnmatchcase(f".{form}".replace(" ", ""), glob) for form in forms for glob in globs)


def _without_type_parameters(name: str) -> str:
    return re.sub("<[^.]*>", "", name)
