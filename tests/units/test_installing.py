"""The command that a message gives for an optional package."""

from units import installing


def test_the_command_names_this_python_and_an_installer_that_it_has(monkeypatch):
    monkeypatch.setattr("sys.executable", r"C:\Program Files\Python\python.exe")
    monkeypatch.setattr(installing, "find_spec", lambda name: object())
    assert installing.install_command("typst") == r'"C:\Program Files\Python\python.exe" -m pip install typst'
    monkeypatch.setattr("sys.executable", "/opt/tool/bin/python")
    monkeypatch.setattr(installing, "find_spec", lambda name: None)
    assert installing.install_command("typst") == "uv pip install --python /opt/tool/bin/python typst"
