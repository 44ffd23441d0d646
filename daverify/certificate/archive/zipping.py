"""The ZIP file, and the files that every archive has."""

import hashlib
import io
import zipfile
from collections.abc import Mapping
from importlib import resources

from daverify.certificate.archive.wheel import LICENCE_NAME, WHEEL, licence_text, wheel_files
from daverify.certificate.format import VERSION
from daverify.checker.check import MANIFEST
from daverify.source.specs import specs_folder


def is_archive(head: bytes) -> bool:
    """The manifest is the first entry, and a ZIP file has that entry's name at byte 30."""
    return head.startswith(b"PK") and head[30:].startswith(MANIFEST.encode())


def build_archive(contents: Mapping[str, bytes]) -> bytes:
    """Depends on nothing but the contents and daverify itself: no time, no mode, no order."""
    package = resources.files("daverify")
    files = {**contents, LICENCE_NAME: licence_text().encode(), WHEEL: _zipped(wheel_files())}
    for script in (package / "checker").iterdir():
        if script.name.endswith(".py") and script.name != "__init__.py":
            files[script.name] = script.read_text(encoding="utf-8").encode()
    for theory in (specs_folder() / "coq").glob("*.v"):
        files[f"coq/{theory.name}"] = theory.read_text(encoding="utf-8").encode()
    schema = package / "certificate" / f"schema-{VERSION}.json"
    files["certificate.schema.json"] = schema.read_text(encoding="utf-8").encode()
    ordered = dict(sorted(files.items()))
    manifest = [f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in ordered.items()]
    return _zipped({MANIFEST: "".join(manifest).encode(), **ordered})


def _zipped(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = (
                3,
                (0o100755 if name.endswith(".sh") else 0o100644) << 16,
            )
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
