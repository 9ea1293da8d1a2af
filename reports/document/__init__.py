"""The audit report as a view model, which the HTML and the PDF both print. docs/reference/reports.md describes it."""
