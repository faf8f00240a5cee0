import shutil

import pytest

from tests.released.frozen import OWN, RELEASE


@pytest.fixture
def project(tmp_path, monkeypatch):
    """Work in a user's folder: specs, input, and what 0.1.0 wrote from them."""
    for folder in (OWN, RELEASE / "stored"):
        shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
