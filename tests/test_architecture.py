from pathlib import Path

import adam
from adam.spec.load import bundled_studies

PACKAGE = Path(adam.__file__).parent


def test_the_engine_names_no_bundled_study():
    for path in PACKAGE.rglob("*.py"):
        text = path.read_text("utf-8").lower()
        assert not [name for name in bundled_studies() if name in text.replace("switches", "")], path
