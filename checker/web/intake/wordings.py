"""What is said of an upload, in each language."""

import time
from collections.abc import Callable

from checker.web.drafts.question import Json
from units.language import LANGUAGES, current_language, use_language

_PATIENCE = 0.5
"""A file that takes more seconds than this is read in one language only."""


def in_every_language(read: Callable[[], Json]) -> Json:
    """Return the answer with each of its `notices` and `unread` as a text for each language."""
    start = time.thread_time()
    answers = {current_language(): (answer := read())}
    keys = [key for key in ("notices", "unread") if answer.get(key)]
    if not keys or time.thread_time() - start > _PATIENCE:
        return answer
    for language in (other for other in LANGUAGES if other not in answers):
        with use_language(language):
            answers[language] = read()

    def by_language(key: str) -> list[dict[str, str]]:
        texts = {language: own[key] for language, own in answers.items() if len(own[key]) == len(answer[key])}
        return [dict(zip(texts, same, strict=True)) for same in zip(*texts.values(), strict=True)]

    return answer | {key: by_language(key) for key in keys}
