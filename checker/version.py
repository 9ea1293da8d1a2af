"""The release."""

VERSION = "1.2.0"
RECORD_FORMAT = 1
