"""Where the rule catalogue is: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path


def specs_folder() -> Path:
    package = Path(__file__).parents[1]
    return package / "specs" if (package / "specs").is_dir() else package.parent / "specs"
