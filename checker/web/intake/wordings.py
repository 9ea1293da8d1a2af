"""What is said of an upload, in each language."""

import time
from collections.abc import Callable

from checker.web.drafts.question import Json
from units.language import LANGUAGES, current_language, use_language

_PATIENCE = 0.5
"""In seconds. A file that takes longer is read in one language only."""


def in_every_language(read: Callable[[], Json]) -> Json:
    """With `wordings`: each of its notices and mistakes by language, so that the page can change its own."""
    start = time.thread_time()
    answer = read()
    texts = {current_language(): [*answer.get("notices", ()), *answer.get("unread", ())]}
    if not texts[current_language()]:
        return answer | {"wordings": []}
    is_quick = time.thread_time() - start < _PATIENCE
    for language in (other for other in LANGUAGES if other not in texts and is_quick):
        with use_language(language):
            again = read()
        texts[language] = [*again.get("notices", ()), *again.get("unread", ())]
    texts = {language: own for language, own in texts.items() if len(own) == len(texts[current_language()])}
    return answer | {"wordings": [dict(zip(texts, same, strict=True)) for same in zip(*texts.values(), strict=True)]}
