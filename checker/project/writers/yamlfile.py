"""A document as YAML."""

import re
from typing import Any

import yaml

_WIDTH = 120


class _Dumper(yaml.BaseDumper):
    """Every scalar is text to our reader, so only what it takes for nothing needs quotes."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_NULL, _TEXT = "tag:yaml.org,2002:null", "tag:yaml.org,2002:str"
_Dumper.add_implicit_resolver(_NULL, re.compile(r"(?:|~|null|Null|NULL)\Z"), ["", "~", "n", "N"])


def _node(value: Any, in_list: bool = False) -> yaml.Node:
    """Load cases and items take one line each."""
    if isinstance(value, dict):
        is_line = in_list and "id" not in value and len(value) <= 6
        return yaml.MappingNode(
            "tag:yaml.org,2002:map", [(_node(k), _node(v)) for k, v in value.items()], None, None, is_line
        )
    if isinstance(value, list):
        is_line = not any(isinstance(item, dict) for item in value)
        return yaml.SequenceNode("tag:yaml.org,2002:seq", [_node(item, True) for item in value], None, None, is_line)
    if value is None:
        return yaml.ScalarNode(_NULL, "null")
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    return yaml.ScalarNode(_TEXT, text, style=None if text.isprintable() else '"')


def to_yaml(document: Any) -> bytes:
    """UTF-8 that reads back as the same document. Comments of the file that it came from are not in a document."""
    return str(yaml.serialize(_node(document), Dumper=_Dumper, allow_unicode=True, width=_WIDTH)).encode()
