"""Writing files without harming what is there."""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path

from edispatch.errors import InputError


def check_target(path: Path, overwrite: bool) -> None:
    """Called before long work too, so that a result is not lost for want of a place."""
    if path.is_dir():
        raise InputError(f"{path}: that is a folder; give a file's name")
    if os.path.lexists(path) and not overwrite:
        raise InputError(f"{path}: it exists already; pass --force to overwrite it")
    nearest = next(folder for folder in path.absolute().parents if folder.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        raise InputError(f"{path}: cannot write there: {nearest} is not a writable folder")


def write_file(path: Path, content: str | bytes, overwrite: bool) -> None:
    """Writes all of `content` or nothing."""
    check_target(path, overwrite)
    data = content.encode() if isinstance(content, str) else content
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device must not be replaced
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot write it: {error.strerror}") from None


def write_folder(folder: Path, files: Mapping[str, str | bytes], overwrite: bool) -> None:
    """Replaces what an earlier call wrote there, unless the user has changed it since."""
    ledger = folder / ".edispatch-files.json"
    try:
        written = dict(json.loads(ledger.read_bytes()))
    except (OSError, ValueError, TypeError):
        written = {}
    untouched = {
        name
        for path in (*folder.glob("*"), *folder.glob("*/*"))
        if (name := path.relative_to(folder).as_posix()) in written
        and path.is_file()
        and _digest(path.read_bytes()) in written[name]
    }
    for name in files:
        check_target(folder / name, overwrite or name in untouched)
    # Both versions count as ours until the last is written, in case this is cut short.
    digests = {name: [_digest(content)] for name, content in files.items()}
    both = {name: [*written[name], *digests.get(name, ())] for name in untouched}
    write_file(ledger, json.dumps(digests | both), overwrite=True)
    for name, content in files.items():
        write_file(folder / name, content, overwrite=True)
    for name in untouched - files.keys():
        (folder / name).unlink()
    write_file(ledger, json.dumps(digests), overwrite=True)


def _digest(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()
