"""What the page works out on demand: studies of the design, jobs at the bench, and the check of a model.

Each is a `PageTool`: a short form, and a call of the public API whose result is shown as a `Document`.
"""
