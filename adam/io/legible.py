"""Text that XML, HTML and workbooks can hold."""

import re

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def legible(text: str) -> str:
    """Spell out the control characters, which XML cannot hold."""
    return text if text.isprintable() else _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], text)
