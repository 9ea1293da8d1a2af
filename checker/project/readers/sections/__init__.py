"""The sheets of a workbook as the sections of a project: defaults, floors, lists and whatever else it may say."""
