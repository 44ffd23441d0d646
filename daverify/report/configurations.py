"""What the checked certificates were made under, since a verdict holds only for that."""

from collections import Counter
from collections.abc import Sequence

from daverify.ir.rules import RULE_SETS
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.program.checking import Checked, Configuration, version_of
from daverify.report.terminal import plural


def configuration_lines(certificates: Sequence[Checked]) -> list[str]:
    """None if all were made as a plain `daverify prove` of files makes them."""
    counts = Counter(certificate.configuration for certificate in certificates)
    if all(map(_is_plain, counts)):
        return []
    described = Counter[str]()
    for setup, count in counts.items():
        described[_describe(setup)] += count
    return [f"{plural(count, 'certificate')} under {text}" for text, count in sorted(described.items())]


def _is_plain(setup: Configuration) -> bool:
    language = RULE_SETS[setup.rules].language
    usual = Configuration(setup.format, language, "", (), LANGUAGE_VERSIONS[language][-1])
    return setup._replace(language_version=version_of(setup)) == usual


def _describe(setup: Configuration) -> str:
    parts = {
        "rules": setup.rules,
        "language version": setup.language_version,
        "compilation": setup.name,
        "properties": setup.properties,
        "encoding": setup.encoding,
        "facts": " ".join(name[:8] for name in setup.facts),
        "libraries": setup.libraries[:8],
        "symbols": " and ".join(filter(None, [setup.build_symbols and "of the build", setup.symbols])),
    }
    return ", ".join(f"{name} {value}" for name, value in parts.items() if value)
