"""Write reports/record.schema.json from the types in reports/record/types.py. A test fails when it is stale."""

import json
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from checker.version import RECORD_FORMAT
from reports.files import write_atomically
from reports.record.types import Record

SCHEMA = Path(__file__).parent.parent / "reports" / "record.schema.json"


def _needs(key: str, values: list[object], *needed: str) -> dict[str, Any]:
    return {"if": {"properties": {key: {"enum": values}}}, "then": {"required": needed}}


CONDITIONS = {
    "Record": [{"anyOf": [{"properties": {"positions": {"minItems": 1}}}, {"required": ["parts"]}]}],
    "Entry": [_needs("detailed", [True], "input", "drawings", "curves")],
    "Finding": [{"required": ["message"], "dependentRequired": {"relation": ["value", "limit", "unit"]}}],
    "Assumption": [{"anyOf": [{"required": ["fact"]}, {"required": ["rule"]}]}],
    "Element": [
        _needs("kind", ["polygon", "line"], "points"),
        _needs("kind", ["circle"], "centre", "radius"),
        _needs("kind", ["edge"], "side", "at"),
        _needs("kind", ["wedge"], "start", "end"),
        _needs("kind", ["text"], "at", "label"),
    ],
}
"""What a TypedDict cannot say: which keys a finished record has together."""


class _Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _plain(part: Any) -> Any:
    """Without what goes without saying, and what only some releases of pydantic write."""
    if isinstance(part, dict):
        idle = [("additionalProperties", True), ("items", {}), ("enum", [part.get("const")])]
        return {key: _plain(value) for key, value in part.items() if (key, value) not in idle}
    return [_plain(item) for item in part] if isinstance(part, list) else part


def text() -> str:
    # A TypedDict takes no settings of its own from an adapter, but does from a list that holds it.
    adapter = TypeAdapter(list[Record], config=ConfigDict(use_attribute_docstrings=True))
    parts = _plain(adapter.json_schema(schema_generator=_Untitled)["$defs"])
    for name, conditions in CONDITIONS.items():
        parts[name]["allOf"] = conditions
    whole = parts.pop("Record") | {"title": f"stanzcheck record, format {RECORD_FORMAT}"}
    return json.dumps({"$schema": _Untitled.schema_dialect, **whole, "$defs": parts}, indent=1) + "\n"


if __name__ == "__main__":
    write_atomically(SCHEMA, text().encode())
