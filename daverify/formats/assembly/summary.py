"""What must be known of an assembly before any of its types is looked up. This is what the cache keeps."""

from collections.abc import Collection
from typing import Any

from daverify.formats.assembly.members import INDEXER, is_visible, member_access, method_name
from daverify.formats.assembly.metadata import METHOD_SIGNATURE, ON_METHOD, ON_TYPE, REFERRED, Metadata
from daverify.formats.assembly.signatures import CLASS, VALUE_TYPE
from daverify.formats.assembly.types import Types, friends


def summarise(metadata: Metadata, with_internals: bool = True) -> dict[str, Any]:
    """The keys are named after the methods of `Assembly`. `mentioned` are the types of other assemblies."""
    befriended = friends(metadata) if with_internals else []
    types = Types(metadata, bool(befriended))
    visible = {key: number for key, number in metadata.types.items() if types.is_visible(number)}
    top_level = {key: number for key, number in visible.items() if number not in metadata.outer}
    keys = {number: key for key, number in top_level.items()}

    extensions: dict[str, dict[str, None]] = {}
    for method in metadata.marked(ON_METHOD, "Extension"):
        access = member_access(metadata.row("MethodDef", method)[2])
        if (key := keys.get(metadata.owner_of(method))) and is_visible(access, bool(befriended)):
            extensions.setdefault(method_name(metadata, method), {})[key] = None
    for number in metadata.marked(ON_TYPE, "Extension"):
        for name, _ in types.extension_members(number) if number in keys else ():
            extensions.setdefault(name, {})[keys[number]] = None

    conditional = metadata.marked(ON_METHOD, "Conditional")
    numbers = set(visible.values())
    handlers = metadata.marked(ON_TYPE, "InterpolatedStringHandler")
    return {
        "name": metadata.name,
        "friends": befriended,
        "types": top_level,
        "extension_classes": {name: list(classes) for name, classes in extensions.items()},
        "omissible": sorted(
            {method_name(metadata, m) for m in conditional if metadata.owner_of(m) in numbers}
        ),
        "handlers": [metadata.key(number * 4) for number in handlers if number in numbers],
        "mentioned": list(_referred(metadata)),
    }


def takers(metadata: Metadata, keys: Collection[str]) -> list[str]:
    """The names of the members whose signatures mention one of these types, and perhaps of a few more."""
    coded = {key: number * 4 for key, number in metadata.types.items()} | _referred(metadata)
    needles = [
        bytes([kind]) + _encoded(coded[key]) for key in keys if key in coded for kind in (CLASS, VALUE_TYPE)
    ]
    blobs = {row[METHOD_SIGNATURE] for row in metadata.table("MethodDef")}
    hits = {blob for blob in blobs if any(needle in metadata.blob(blob) for needle in needles)}
    rows = enumerate(metadata.table("MethodDef"), 1)
    names = {method_name(metadata, number) for number, row in rows if row[METHOD_SIGNATURE] in hits}
    has_accessor = any(name.startswith(("get_", "set_")) for name in names)
    return sorted(names | {INDEXER} if has_accessor else names)


def _referred(metadata: Metadata) -> dict[str, int]:
    codes = (number * 4 + REFERRED for number in range(1, metadata.count("TypeRef") + 1))
    return {metadata.key(coded): coded for coded in codes}


def _encoded(number: int) -> bytes:
    """As a signature has it (ECMA-335 II.23.2)."""
    if number < 0x80:
        return bytes([number])
    return (
        (number | 0x8000).to_bytes(2, "big") if number < 0x4000 else (number | 0xC0 << 24).to_bytes(4, "big")
    )
