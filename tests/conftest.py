"""The tests are an entry point like the command line."""

from checker.garbage import collect_seldom

collect_seldom()
