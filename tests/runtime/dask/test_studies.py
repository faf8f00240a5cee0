import pytest

import adam
from adam.runtime.dask import partitions
from adam.spec.load import bundled_studies


@pytest.mark.parametrize("study", bundled_studies())
def test_a_cluster_writes_the_bytes_that_one_process_writes(study, address, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    monkeypatch.setattr(partitions, "PARTITIONS_PER_THREAD", 1)  # a share for each worker
    alone, shared = adam.build(study), adam.build(study, scheduler=address)
    assert list(map(str, shared.findings)) == list(map(str, alone.findings))
    files = alone.save(tmp_path / "alone")
    shared.save(tmp_path / "shared")
    for name in ["define.xml", *(file.name for file in files)]:
        assert (tmp_path / "shared" / name).read_bytes() == (tmp_path / "alone" / name).read_bytes(), name
