"""edispatch in a process of its own."""

import subprocess
import sys
import time


def start(line, **options):
    command = [sys.executable, "-m", "edispatch", *line.split()]
    return subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options
    )


def finish(process):
    try:
        out, err = process.communicate(timeout=300)
    finally:
        process.kill()
    return process.returncode, out, err


def wait_until(condition, process):
    """The deadline only keeps a fault from hanging the suite."""
    deadline = time.monotonic() + 300
    while not condition():
        assert process.poll() is None, process.communicate()
        assert time.monotonic() < deadline
        time.sleep(0.01)


def stored(path):
    return path.read_bytes().count(b"\n") if path.exists() else 0


def costs(data):
    return {r["algorithm"]: [trial["cost"] for trial in r["trials"]] for r in data["results"]}
