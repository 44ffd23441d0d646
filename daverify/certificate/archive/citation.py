"""`CITATION.cff`, in version 1.2 of the Citation File Format, from what the author says and nothing else."""

import datetime
import re
from collections.abc import Mapping

import yaml

CITATION = "CITATION.cff"
_TEXTS = (
    "title",
    "version",
    "doi",
    "license",
    "url",
    "repository-code",
    "abstract",
    "date-released",
    "message",
)
_KEYS = (*_TEXTS, "authors", "keywords")
_OF_PERSON = ("given-names", "family-names", "name-particle", "name-suffix", "affiliation", "email", "orcid")
_FORMS = {
    "doi": (r"10\.\d{4,9}(\.\d+)?/\S+", "10.5281/zenodo.1234"),
    "date-released": (r"\d{4}-\d\d-\d\d", "2026-01-31"),
    "license": (r"[\w.+-]+", "MIT, an SPDX identifier"),
}


def citation_text(given: Mapping[str, object]) -> str:
    """Raises `ValueError`, with a message for the author."""
    if unknown := [key for key in given if key not in _KEYS]:
        raise ValueError(f"a citation has no key {unknown[0]!r}; its keys are {', '.join(_KEYS)}")
    if not (given.get("title") and given.get("authors")):
        raise ValueError("a citation needs a title and an author: give --title and --author")
    fields: dict[str, object] = {
        "cff-version": "1.2.0",
        "message": "If you use this artifact, please cite it.",
    }
    fields |= {key: _text(key, given[key]) for key in _TEXTS if key in given}
    fields |= {"type": "dataset", "authors": [_author(each) for each in _items("authors", given["authors"])]}
    if "keywords" in given:
        fields["keywords"] = [_text("keywords", each) for each in _items("keywords", given["keywords"])]
    return yaml.safe_dump(fields, sort_keys=False, allow_unicode=True)


def _text(key: str, value: object) -> str:
    if not isinstance(value, str | int | datetime.date) or not (text := str(value).strip()):
        raise ValueError(f"the citation's {key!r} must be a text in quotes")
    text = re.sub(r"^(https?://(dx\.)?doi\.org/|doi:)", "", text) if key == "doi" else text
    if key in _FORMS and not re.fullmatch(_FORMS[key][0], text):
        raise ValueError(f"the citation's {key!r} must look like {_FORMS[key][1]}")
    return text


def _items(key: str, value: object) -> list[object]:
    if not isinstance(value, list):
        raise ValueError(f"the citation's {key!r} must be a list")
    return value


def _author(value: object) -> dict[str, str]:
    """Only a comma tells where a family name ends, so any other name is kept whole."""
    if isinstance(value, dict):
        if not value or not value.keys() <= {*_OF_PERSON, "name"}:
            raise ValueError(f"the keys of an author are name, {', '.join(_OF_PERSON)}")
        return {key: _text(key, each) for key, each in value.items()}
    family, _, given = (part.strip() for part in _text("authors", value).partition(","))
    return {"family-names": family, "given-names": given} if given else {"name": family}
