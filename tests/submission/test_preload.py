from jinja2 import Environment

from adam.io.html import environment
from adam.submission.preload import preload_writers
from tests.submission.trial import saved, trial


def test_after_preloading_a_save_compiles_no_template(workshop, monkeypatch):
    environment.cache_clear()
    preload_writers()
    monkeypatch.delattr(Environment, "compile")
    assert (saved(trial(workshop)) / "report.html").exists()
