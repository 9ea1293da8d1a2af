"""The sheets of a workbook that hold the floors, and whatever else a project may say."""
