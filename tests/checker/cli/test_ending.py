"""A program that is told to end leaves no temporary file."""

import json
import os
import signal
import subprocess
import sys

import pytest
from support import COLUMN, ROOT, project

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a program without telling it")

# The worker's process imports this file too, and so has the same stand-ins.
PROGRAM = """
import json, multiprocessing, os, signal, sys, time, urllib.request, webbrowser
import typst
from checker.cli import main

def terminated(*_, **__):
    print("in the midst of it", flush=True)
    os.kill((multiprocessing.parent_process() or multiprocessing.current_process()).pid, signal.SIGTERM)
    time.sleep(600)

def ask_for_a_pdf(address):
    body = json.dumps({"document": json.load(open("project.json"))}).encode()
    request = urllib.request.Request(address + "api/report/pdf", body, {"Content-Type": "application/json"})
    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)

typst.compile, os.fsync, webbrowser.open = terminated, terminated, ask_for_a_pdf
if __name__ == "__main__":
    main(sys.argv[1:])
"""


@pytest.mark.parametrize(
    "command", ["check project.json --report r.pdf", "check project.json --report r.json", "serve --port 0"]
)
def test_sigterm_while_a_report_is_typeset_or_written(tmp_path, command):
    (tmp_path / "project.json").write_text(json.dumps(project(COLUMN)), encoding="utf-8")
    (tmp_path / "program.py").write_text(PROGRAM, encoding="utf-8")
    environment = os.environ | {"PYTHONPATH": str(ROOT), "TMPDIR": str(tmp_path)}
    # This waits for the workers as well, since they hold the same pipes.
    ended = subprocess.run(
        [sys.executable, "program.py", *command.split()],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        timeout=120,
    )
    assert (ended.returncode, b"in the midst of it" in ended.stdout) == (-signal.SIGTERM, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["program.py", "project.json"]
