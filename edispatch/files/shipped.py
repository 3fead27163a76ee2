"""The data that comes with edispatch: inside the package once installed, else beside it."""

import re
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
SYSTEMS = ROOT / "systems"
REFERENCES = SYSTEMS / "references"
CONFIGS = ROOT / "configs"
PUBLISHED = ROOT / "published"


def names(folder: Path) -> list[str]:
    """The YAML files of a folder, in natural order: 6unit before 13unit."""

    def natural(name: str) -> list[str]:
        return [part.zfill(9) if part.isdigit() else part for part in re.findall(r"\d+|\D+", name)]

    return sorted((path.stem for path in folder.glob("*.yaml")), key=natural)


def is_file(path: Path) -> bool:
    """True for pipes too, and False, not an error, for text that cannot be a path."""
    try:
        return path.exists() and not path.is_dir()
    except (OSError, ValueError):
        return False
