"""From a user's bytes to typed tables: text, TOML, keys, templates and pressure traces."""
