"""A file that is neither a project nor a table is told for what it is."""

import pytest
from sheet_support import LIBRARY, as_xlsx, error_of
from support import ROOT

from checker.cli import main
from checker.project.readers.preview import preview, preview_reactions
from rules.language.problems import InputError


@pytest.mark.parametrize("read", [preview, preview_reactions])
@pytest.mark.parametrize(
    ("data", "name", "said"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0", "plan.png", "is a picture"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF", "scan.csv", "is a picture"),
        (b'\xef\xbb\xbf<?xml version="1.0"?>\n<!-- plan -->\n<svg width="1"/>', "plan.xml", "is a picture"),
        (b"AC1032\0\0\0\0\0", "plan.dwg", "Save it as DXF"),
        (b"\xd0\xcf\x11\xe0", "Haus.RVT", "Export it as IFC"),
        (b"%PDF-1.7\n", "list.pdf", "is a document"),
        (b"<html><body>Plan</body></html>", "list.html", "is a document"),
    ],
)
def test_it_is_said_what_to_give_instead(read, data, name, said):
    with pytest.raises(InputError, match=said):
        read(data, name, LIBRARY)


def test_our_own_report_is_known(tmp_path, capsys):
    report = tmp_path / "report.html"
    main(["check", str(ROOT / "tests" / "faults" / "tables" / "raft.csv"), "--report", str(report)])
    assert main(["check", str(report)]) == 2
    assert "is a report of stanzcheck in HTML" in capsys.readouterr().err


@pytest.mark.parametrize("others", [{}, {"Program Control": [["TABLE:  Program Control"], ["ProgramName"], ["SAFE"]]}])
def test_the_tables_of_an_analysis_model_are_no_schedule(others):
    points = [["TABLE:  Point Object Connectivity"], ["UniqueName", "X", "Y"], ["", "m", "m"], [1, 0, 7.5]]
    message = error_of(as_xlsx({"Point Object Connectivity": points, **others}))
    assert "SAFE" in message
    assert "--reactions" in message
