"""Results as tables, CSV and the HTML page."""
