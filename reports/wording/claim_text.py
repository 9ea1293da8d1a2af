"""The words of a claim's finding."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from units import format_number, format_quantity

if TYPE_CHECKING:
    from reports.wording.messages import Wording

Finding = Mapping[str, Any]


def differs(finding: Finding) -> bool:
    """Whether it is a claim that departs from our value."""
    return "claim" in finding and finding["status"] in ("warn", "fail")


def percent(fraction: float) -> str:
    return f"{fraction * 100:+.1f} %".replace("-0.0", "+0.0")


def measurement(words: "Wording", finding: Finding, with_author: bool = True) -> str:
    """The claimed value beside ours."""
    claim = finding["claim"]
    claimed = f"{claim['text']} ({claim['by']})" if claim["by"] and with_author else claim["text"]
    if finding["limit"] is None:
        return words.say("claim.alone", claimed=claimed)
    ours = format_quantity(finding["limit"], finding["unit"])
    difference = "" if claim["difference"] is None else f" ({percent(claim['difference'])})"
    return words.say("claim.beside", claimed=claimed, ours=ours, difference=difference)


def explanation(words: "Wording", finding: Finding) -> str:
    """What the comparison means."""
    claim = finding["claim"]
    tolerance = f"{format_number(claim['tolerance'] * 100)} %"
    if finding["status"] == "open":
        return words.say(f"claim.{claim.get('unconfirmed', 'unknown')}")
    if finding["status"] == "pass":
        is_close = abs(finding["value"] - finding["limit"]) <= claim["tolerance"] * abs(finding["limit"]) * (1 + 1e-6)
        return words.say("claim.agrees" if is_close else "claim.digits", tolerance=tolerance)
    has_side = "safe" in words.record["symbols"][claim["symbol"]]
    key = "claim.safe" if finding["status"] == "warn" else "claim.unsafe" if has_side else "claim.differs"
    return words.say(key, tolerance=tolerance)
