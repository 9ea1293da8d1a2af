"""The release."""

VERSION = "1.1.0"
RECORD_FORMAT = 1
