"""What the form does to an engine file's text: keys, tables, suggestions, and a change of layout."""
