"""Reports, letters and project files to download, and the records that come back."""
