"""As much of MSBuild's properties and conditions as can be read without MSBuild."""

import re

_PROPERTY = re.compile(r"\$\((\w+)\)")
_COMPATIBLE = re.compile(
    r"\$\(\[MSBuild\]::IsTargetFrameworkCompatible\('([^']*)', *'([^']*)'\)\)", re.IGNORECASE
)
_TEXT_TEST = re.compile(r"\$\((\w+)\.(StartsWith|EndsWith|Contains)\(['`]([^']*)['`]\)\)", re.IGNORECASE)
_TOKEN = re.compile(r"\s*('[^']*'|==|!=|[()!]|[\w.$-]+)")
_FRAMEWORK = re.compile(r"(net|netcoreapp|netstandard)(\d+)(?:\.(\d+))?(?:-([a-z]+).*)?")
_EARLIER = {
    "NETCOREAPP": ("1_0", "1_1", "2_0", "2_1", "2_2", "3_0", "3_1"),
    "NETSTANDARD": ("1_0", "1_1", "1_2", "1_3", "1_4", "1_5", "1_6", "2_0", "2_1"),
    "NET": ("20", "30", "35", "40", "45", "451", "452", "46", "461", "462", "47", "471", "472", "48", "481"),
}


class NeedsMSBuildError(Exception):
    """The text uses a function, an item or an operator that only MSBuild evaluates."""


def framework_symbols(framework: str) -> set[str]:
    """The symbols that the .NET SDK defines for a target framework."""
    if not (found := _FRAMEWORK.fullmatch(framework.lower())):
        return set()
    family, major, minor, platform = found[1].upper(), found[2], found[3], found[4]
    if family == "NET" and minor:
        versions = [f"NET{number}_0" for number in range(5, int(major) + 1)]
        versions += [f"NETCOREAPP{version}" for version in _EARLIER["NETCOREAPP"]]
        own = {"NET", "NETCOREAPP", f"NET{major}_{minor}", *([platform.upper()] if platform else [])}
    else:
        version = f"{major}_{minor}" if minor else major
        versions = [family + earlier for earlier in _EARLIER[family] if earlier <= version]
        own = {"NETFRAMEWORK" if family == "NET" else family, family + version}
    return own | {f"{version}_OR_GREATER" for version in versions}


def newest_framework(frameworks: list[str]) -> str:
    def age(framework: str) -> tuple[bool, bool, int]:
        symbols = framework_symbols(framework)
        return "NETCOREAPP" in symbols, "NETSTANDARD" in symbols, len(symbols)

    return max(frameworks, key=age)


class Properties:
    def __init__(self) -> None:
        self._values: dict[str, str] = {}

    def __getitem__(self, name: str) -> str:
        return self._values.get(name.lower(), "")

    def __setitem__(self, name: str, value: str) -> None:
        self._values[name.lower()] = value

    def expand(self, text: str) -> str:
        expanded = _PROPERTY.sub(lambda found: self[found[1]], _TEXT_TEST.sub(self._test_text, text))
        expanded = _COMPATIBLE.sub(_compatible, expanded)
        if re.search(r"[$@%]\(", expanded) or len(expanded) > 100_000:
            raise NeedsMSBuildError(text)
        return expanded

    def _test_text(self, found: re.Match[str]) -> str:
        value, part = self[found[1]], found[3]
        tests = {"startswith": value.startswith(part), "endswith": value.endswith(part)}
        return str(tests.get(found[2].lower(), part in value))

    def holds(self, condition: str) -> bool:
        text = self.expand(condition).lower().strip()
        if _TOKEN.sub("", text):
            raise NeedsMSBuildError(condition)
        tokens = ["", *reversed(_TOKEN.findall(text) or ["true"])]
        try:
            value = _either(tokens)
        except (IndexError, KeyError, RecursionError):
            raise NeedsMSBuildError(condition) from None
        if tokens != [""]:
            raise NeedsMSBuildError(condition)
        return value


def _compatible(found: re.Match[str]) -> str:
    have, want = framework_symbols(found[1]), {name for name in framework_symbols(found[2]) if "_OR_" in name}
    if not have or not want or any(name.startswith("NETSTANDARD") for name in want - have):
        raise NeedsMSBuildError(found[0])
    return str(want <= have)


# Conditions, by recursive descent over a reversed token list


def _either(tokens: list[str]) -> bool:
    value = _both(tokens)
    while tokens[-1] == "or":
        tokens.pop()
        value |= _both(tokens)
    return value


def _both(tokens: list[str]) -> bool:
    value = _comparison(tokens)
    while tokens[-1] == "and":
        tokens.pop()
        value &= _comparison(tokens)
    return value


def _comparison(tokens: list[str]) -> bool:
    token = tokens.pop()
    if token == "!":
        return not _comparison(tokens)
    if token == "(":
        value = _either(tokens)
        return {")": value}[tokens.pop()]
    if tokens[-1] in ("==", "!="):
        return (tokens.pop() == "==") == (token.strip("'") == tokens.pop().strip("'"))
    return {"true": True, "false": False}[token.strip("'")]
