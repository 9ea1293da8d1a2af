"""The tests are an entry point like the command line."""

from checker.cli import multiply_in_one_thread
from checker.garbage import collect_seldom

multiply_in_one_thread()
collect_seldom()
