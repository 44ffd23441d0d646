"""The running daverify as a wheel, so that a reviewer can install the very code that made an archive."""

import base64
import hashlib
from importlib import metadata
from pathlib import Path

from daverify.source.specs import specs_folder
from daverify.version import __version__

WHEEL = f"tool/daverify-{__version__}-py3-none-any.whl"
LICENCE_NAME = "LICENSE-daverify.txt"
_INFO = f"daverify-{__version__}.dist-info"
# Both are made again on first use.
_DERIVED = (".pyc", ".tables")


def licence_text() -> str:
    if (text := metadata.distribution("daverify").read_text("licenses/LICENSE")) is None:
        raise OSError("this installation of daverify lacks its licence: install it again")
    return text


def wheel_files() -> dict[str, bytes]:
    files = {
        f"{name}/{path.relative_to(folder).as_posix()}": path.read_bytes()
        for name, folder in (("daverify", Path(__file__).parents[2]), ("daverify/specs", specs_folder()))
        for path in folder.rglob("*")
        if path.is_file() and path.suffix not in _DERIVED and not path.name.startswith(".")
    }
    installed = metadata.distribution("daverify")
    heading = ["Metadata-Version: 2.1", "Name: daverify", f"Version: {__version__}"]
    heading += [f"Requires-Python: {installed.metadata['Requires-Python']}"]
    heading += [f"Requires-Dist: {each}" for each in installed.requires or () if "extra ==" not in each]
    info = {
        "METADATA": "\n".join([*heading, ""]),
        "WHEEL": "Wheel-Version: 1.0\nGenerator: daverify\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        "entry_points.txt": installed.read_text("entry_points.txt") or "",
        "licenses/LICENSE": licence_text(),
    }
    files = dict(sorted(files.items())) | {f"{_INFO}/{name}": text.encode() for name, text in info.items()}
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    return files | {f"{_INFO}/RECORD": "".join([*record, f"{_INFO}/RECORD,,\n"]).encode()}


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
