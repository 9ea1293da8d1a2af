"""Screens: findings on the input that the engine makes for every symbol. A pack names them, and so switches them on."""

from collections.abc import Sequence

import numpy as np

from checker.engine.batch import Batch
from checker.engine.doubts.given import screen_given
from checker.engine.doubts.levels import Levels
from checker.engine.doubts.rerun import united
from checker.engine.doubts.unread import facts_read, screen_unread
from checker.engine.findings import OPEN, WARN, Check, Judgement, Suspect
from checker.engine.rows import Row


def _screen_waivers(judgement: Judgement, rows: Sequence[Row], screen: Check) -> None:
    """A reason that was written for many positions may not fit the one that needs it."""
    for check in judgement.checks:
        if check.waived and check.is_strength:
            needed = np.array([check.rule.id in row.inherited_waivers for row in rows]) & (check.holds != 1)
            needed &= check.status >= OPEN
            screen.suspects.append(Suspect(check.rule.id, needed))
            screen.status[needed] = WARN
    screen.utilisation = judgement.utilisation


def _screen_answers(batch: Batch, judgement: Judgement, levels: Levels, screen: Check) -> None:
    """Object to an inherited value where a nearer fact asks for one that is specific to it."""
    places = np.arange(len(batch.rows))
    for check in (check for check in judgement.checks if check.rule.entry.specific_to and not check.waived):
        for name in (name for name in check.rule.entry.asks if name in batch.given):
            for nearer, found in levels.nearer(name, check.rule.entry.specific_to, places):
                rows = np.isin(places, found)
                screen.suspects.append(Suspect(name, rows, others=nearer))
                screen.status[rows] = OPEN
                screen.holds_up = united(screen.holds_up, dict.fromkeys(check.rule.entry.guards, rows))


def screen(batch: Batch, judgement: Judgement, rows: Sequence[Row]) -> None:
    """`rows` are those of the batch."""
    screens: dict[str, Check] = {c.rule.entry.screens: c for c in judgement.checks if c.rule.entry.screens}
    if not screens:
        return
    levels = Levels(rows)
    with np.errstate(all="ignore"):
        read = facts_read(batch, judgement)
        replaced = screen_given(batch, judgement, levels, screens, read)
        if "masked" in screens:
            _screen_answers(batch, judgement, levels, screens["masked"])
        if "unread" in screens:
            screen_unread(batch, judgement, levels, screens["unread"], read | replaced)
    if "waiver" in screens and judgement.waived:
        _screen_waivers(judgement, rows, screens["waiver"])
