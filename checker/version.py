"""The release."""

VERSION = "1.1.0"
