"""The release."""

VERSION = "1.4.0"
RECORD_FORMAT = 1
