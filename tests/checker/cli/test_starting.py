"""Starting where the users are: by double click, beside their own modules, and on Windows."""

import errno
import io
import json
import os
import socket
import stat
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from support import COLUMN, ROOT, project

from checker.cli import launcher, main

LAUNCH = """
import sys, urllib.request, webbrowser
from checker.cli import launcher

def browse(url):
    with open("opened", "a") as log:
        print(b"stanzcheck" in urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url).read(), file=log)
    if not again:
        again.append(True)
        launcher.main(int(url.split(":")[2][:-1]))

if __name__ == "__main__":
    again, webbrowser.open, launcher.IDLE_HOURS = [], browse, 4 / 3600
    sys.stdout = sys.stderr = None
    sys.exit(launcher.main(0))
"""


def python(*arguments, cwd, path=()):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (*path, ROOT)))}
    return subprocess.run(
        [sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True, text=True, timeout=120
    )


@pytest.fixture
def passing(tmp_path):
    (tmp_path / "project.json").write_text(json.dumps(project(COLUMN)), encoding="utf-8")
    return str(tmp_path / "project.json")


def test_the_launcher_opens_the_page_twice_on_one_server_and_ends_when_idle(tmp_path):
    (tmp_path / "launch.py").write_text(LAUNCH, encoding="utf-8")
    assert python("launch.py", cwd=tmp_path).returncode == 0
    assert (tmp_path / "opened").read_text().split() == ["True", "True"]


def test_the_launcher_tells_a_failure_in_the_browser(monkeypatch, tmp_path):
    opened = []
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(launcher, "_is_running", lambda *_: False)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert launcher.main(port) == 70
    assert str(port) in Path(url2pathname(urlparse(opened[0]).path)).read_text(encoding="utf-8")


@pytest.mark.parametrize("own", ["units.py", "reports.py", "rules/__init__.py"])
def test_a_users_own_module_is_never_taken_for_a_failed_check(tmp_path, passing, own):
    (tmp_path / own).parent.mkdir(exist_ok=True)
    (tmp_path / own).write_text("FEET = 0.3048\n", encoding="utf-8")
    assert python("-m", "checker", "check", passing, cwd=tmp_path).returncode == 0
    forced = python("-m", "checker", "check", passing, cwd=ROOT.parent, path=[tmp_path])
    assert (forced.returncode, "Traceback" in forced.stderr) == (70, False)
    assert str(tmp_path / own) in forced.stderr


def test_a_closed_pipe_on_windows_leaves_the_verdict(passing, monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", Closed())
    assert main(["check", passing]) == 0


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_report_keeps_the_permissions_of_the_one_it_replaces(passing, tmp_path):
    report = tmp_path / "record.json"
    report.write_text("old")
    report.chmod(0o600)
    assert main(["check", passing, "--report", str(report)]) == 0
    assert (stat.S_IMODE(report.stat().st_mode), report.read_text()[0]) == (0o600, "{")
