"""Findings in the page's own words: a key or an option by its label, and a remedy as a button."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from cwgen.findings import Finding, Fix, Phrase, Quantity
from cwgen.report.table import Display
from cwgen.web.editing.keys import place_named
from cwgen.web.form import fieldsets, place_of

_ABOUT_THE_TEXT = {"not-toml", "unknown-key", "key-given-twice", "not-a-table", "table-not-a-list", "ambiguous-comma"}
_GUESSED = "figures-guessed"  # the form has a place of its own for these
_NAMES = re.compile(
    r"""(?P<quoted>(?<![\w\]])(?:'[^'\n]*'|"[^"\n]*"))"""
    r"|(?P<scratch>(?:(?:[A-Za-z]:)?[/\\][^\n:'\"]*?cwgen-\w+[/\\](?:(?:new-)?[0-9a-f]{16,32}[/\\])?|\b[0-9a-f]{32}/))"
    r"|`cwgen (?P<command>\w+)[^`]*`"
    r"|(?<![\w-])--(?P<option>[a-z][a-z-]*[a-z])"
    r"|(?<![\w\]])\[\[?(?P<table>[a-z_]+)\]\]?"
    r"|(?<![\w./-])(?P<key>[a-z_]+(?:(?:\[\d+\])?\.[a-z_][a-z_0-9]*)+|[a-z]+(?:_[a-z]+)+)(?![\w-])"
)
_ON_THE_PAGE = {"engine": "the engine", "picture": "the 3D view", "report": "the report", "on": "Model"}
_PLAIN_TABLES = ("engine", "layout", "crank", "counterweights", "parts", "gas", "torsion")  # their labels speak alone
_COMMANDS = {"check": "Check a CAD model", "correct": "Check a CAD model", "build": "Build STEP"}


@dataclass(frozen=True)
class PageDisplay(Display):
    """`options` has the label of each option of the form that is being answered."""

    options: Mapping[str, str] = field(default_factory=dict, hash=False)

    def words(self, phrase: Phrase) -> str:
        text = super().words(phrase)
        if isinstance(phrase, Finding):
            if phrase.code in _ABOUT_THE_TEXT:
                return text
            if phrase.code == _GUESSED:
                return f"this rests on guesses: {', '.join(map(label_of, phrase.keys[:-1]))}. Type your own over them."
            first, space, rest = text.partition(" ")
            text = self.options.get(first, first) + space + rest if first in phrase.keys else text
        return self.reworded(text)

    def reworded(self, text: str) -> str:
        """With the names of the file and the command line as the page shows them. Quoted text is the user's.

        >>> PageDisplay().reworded("try a wider crank.web_width, or a [heavy_metal] table, not 'crank.web_width'")
        "try a wider Web width, or a Heavy metal table, not 'crank.web_width'"
        """
        return _NAMES.sub(self._name, text)

    def placed(self, finding: Finding, severity: str) -> dict[str, Any]:
        """For the page, which shows it at the field or option `key`."""
        options = [name for key in finding.keys if (name := _option_name(key)) in self.options]
        message, place = self.words(finding), None if finding.code == _GUESSED else place_of(finding)
        return {
            "key": options[0] if options else place,
            "code": finding.code,
            "severity": severity,
            "message": message if finding.code in _ABOUT_THE_TEXT else message[:1].upper() + message[1:],
            "fixes": [self._button(fix) for fix in finding.fixes],
        }

    def _button(self, fix: Fix) -> dict[str, Any]:
        name, place, value = label_of(fix.key), place_named(fix.key), fix.value
        if isinstance(value, Quantity):
            value = super().words(Phrase("{figure:.4g}", figure=value))
        if "." not in fix.key:
            action = "remove" if value is None else "add"
            return {"label": f"{action.capitalize()} {name}", "edit": {"action": action, "place": place}}
        label = f"Leave {name} out" if value is None else f"Set {name} to {value}"
        return {"label": label, "edit": {"action": "set", "place": place, "value": value or ""}}

    def _name(self, found: re.Match[str]) -> str:
        if found["scratch"]:
            return ""
        if command := found["command"]:
            return _COMMANDS.get(command, found[0])
        if option := found["option"]:
            return self.options.get(_option_name(option)) or _ON_THE_PAGE.get(option) or _sentence(option)
        if name := found["table"] or found["key"]:
            label = self.options.get(name) or _known_label(name) or found[0]
            return label if found["table"] or "." in name else label.lower()  # a key without its table reads as a noun
        return found[0]


def label_of(name: str) -> str:
    """
    >>> label_of("counterweights.r1"), label_of("shaft[2].order"), label_of("shaft[2]"), label_of("block.mass")
    ('Outer radius r1', 'Shaft 2 order', 'Shaft 2', 'Block mass')
    """
    return _known_label(name) or name


def _known_label(name: str) -> str | None:
    label = _labels().get(re.sub(r"\[\d+\]", "", name))
    entry, dot, _ = name.partition(".")
    if not label or entry in _PLAIN_TABLES or name.isidentifier():
        return label
    title = _sentence(entry.replace("[", " ").rstrip("]"))
    return f"{title} {label.lower()}" if dot else title


@cache
def _labels() -> dict[str, str]:
    labels = {fieldset.name: _sentence(fieldset.name) for fieldset in fieldsets()}
    for fieldset in fieldsets():
        for own in fieldset.fields:
            labels[f"{fieldset.name}.{own.key}".replace("[1]", "")] = _sentence(own.label)
            labels.setdefault(own.key, _sentence(own.label))
    return labels


def _option_name(key: str) -> str:
    return key.lstrip("-").partition(" ")[0].replace("-", "_")


def _sentence(name: str) -> str:
    words = re.sub("[_.-]", " ", name)
    return words[:1].upper() + words[1:]
