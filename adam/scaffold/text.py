"""The data's text, written into a spec."""

import re


def scalar(text: object) -> str:
    """The data's text as a YAML scalar, whatever it holds."""
    plain = re.fullmatch(r"[A-Za-z0-9]([A-Za-z0-9 _./()^%+-]*[A-Za-z0-9_)%])?", str(text))
    return str(text) if plain else literal(str(text))


def literal(text: str) -> str:
    """In double quotes, with escapes that YAML and expressions read alike."""
    escaped = (each if each.isprintable() and each != "\\" else each.encode("unicode_escape").decode() for each in text)
    return '"' + "".join(escaped).replace('"', '\\"') + '"'


def expression(text: str) -> str:
    """An expression as a YAML scalar. It starts with a name, and its texts are literals."""
    return "'" + text.replace("'", "''") + "'" if ": " in text or " #" in text else text
