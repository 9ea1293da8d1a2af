"""Writers: from a project's document back to a file that reads the same."""

from checker.project.writers.project_workbook import to_xlsx
from checker.project.writers.yamlfile import to_yaml

__all__ = ["to_xlsx", "to_yaml"]
