"""The part of saving that needs no data, for a build to do while it waits."""

from importlib import import_module

from adam.io.html import environment
from adam.submission.pages import TEMPLATES


def preload_writers() -> None:
    """Import lxml and jinja2, and compile the templates. Without this call, saving does so itself."""
    import_module("adam.submission.define_xml")
    templates = environment(TEMPLATES)
    for name in templates.list_templates(extensions=("html", "css")):
        templates.get_template(name)
