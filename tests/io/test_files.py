import numpy as np
import pandas as pd
import pytest

from adam.data.columns import coded, kind_of, missing
from adam.errors import DataError
from adam.io import find_domain, read_table, write_table
from tests.io.samples import CREATED, cells, table

FORMATS = ["xpt", "parquet", "csv"]


def every_kind():
    return table(
        T=["001", None, ' "a",\nb'],
        N=[0.1 + 0.2, None, -1e-30],
        D=np.array(["2015-03-05", "NaT", "1900-01-01"], "M8[s]"),
        DTM=np.array(["2015-03-05T08:30:00.000001", "NaT", "1959-12-31"], "M8[us]"),
        TM=np.array([30_600_000_000, "NaT", 1], "m8[us]"),
        SPAN=np.array([-1_500_000, 0, 90_000_000_000], "m8[us]"),
        BLANK=missing("text", 3),
    )


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("rows", [0, 3])
def test_every_kind_survives_every_format(tmp_path, suffix, rows):
    dataset, path = every_kind(), tmp_path / f"adxx.{suffix}"
    dataset.frame = dataset.frame[:rows]
    write_table(dataset, path, created=CREATED)
    kinds = (lambda name: kind_of(dataset.frame[name])) if suffix == "csv" else None
    found = read_table(path, kinds=kinds, warn=lambda _: None)
    assert list(map(str, found.frame.dtypes)) == list(map(str, dataset.frame.dtypes))
    assert {name: cells(found, name) for name in found.frame} == {name: cells(dataset, name) for name in dataset.frame}
    assert found.frame["T"].cat.categories.dtype == object
    assert read_table(path, columns=["ABSENT"]).frame.shape == (rows, 0)


def test_csv_holds_iso_dates_and_every_digit(tmp_path):
    write_table(every_kind(), tmp_path / "adxx.csv", created=CREATED)
    assert (tmp_path / "adxx.csv").read_text().splitlines()[1] == (
        '"001",0.30000000000000004,"2015-03-05","2015-03-05T08:30:00.000001","08:30:00","-00:00:01.500000",'
    )


@pytest.mark.parametrize("suffix", FORMATS)
def test_the_same_values_give_the_same_bytes_however_text_is_coded(tmp_path, suffix):
    recoded = table(T=coded(np.array([2, 0]), pd.Index(["B", "unused", "A"], dtype=object)))
    write_table(table(T=["A", "B"]), tmp_path / f"one.{suffix}", created=CREATED)
    write_table(recoded, tmp_path / f"two.{suffix}", created=CREATED)
    assert (tmp_path / f"one.{suffix}").read_bytes() == (tmp_path / f"two.{suffix}").read_bytes()


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_path_that_cannot_be_used_is_an_error_that_names_it(tmp_path, suffix):
    with pytest.raises(DataError, match=rf"dm\.{suffix}: cannot be read: No such file"):
        read_table(tmp_path / f"dm.{suffix}")
    with pytest.raises(DataError, match=rf"dm\.{suffix}: cannot be written: No such file"):
        write_table(table(N=[1]), tmp_path / "absent" / f"dm.{suffix}", created=CREATED)
    with pytest.raises(DataError, match="C is a condition"):
        write_table(table(C=missing("condition", 1)), tmp_path / f"dm.{suffix}", created=CREATED)


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_write_that_runs_out_of_room_leaves_the_earlier_file(tmp_path, suffix):
    resource = pytest.importorskip("resource", reason="this platform cannot limit the size of a file")
    path, limits = tmp_path / f"adxx.{suffix}", resource.getrlimit(resource.RLIMIT_FSIZE)
    path.write_text("earlier")
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, limits[1]))
    try:
        with pytest.raises(DataError, match=rf"adxx\.{suffix}: cannot be written: File too large"):
            write_table(table(N=np.arange(50_000) / 7), path, created=CREATED)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "earlier")


def test_an_unknown_suffix_is_an_error_that_lists_the_formats():
    with pytest.raises(DataError, match=r"The formats are \.xpt, \.sas7bdat"):
        read_table("dm.doc")


@pytest.fixture
def find(tmp_path):
    def find(name, files):
        for file, content in files.items():
            (tmp_path / file).write_bytes(content.encode("cp1252"))
        return [path.name for path in find_domain(tmp_path, name)]

    return find


def test_a_domain_is_found_in_any_letter_case(find):
    assert find("dm", {"Dm.CSV": "", "dm.txt": "", "suppdm.csv": "", "dm_old.csv": "USUBJID,DMSEQ\n"}) == ["Dm.CSV"]
    assert find("AE", {}) == []


def test_split_files_are_found_by_their_name_and_their_contents(find):
    files = {
        "lbhe.csv": "USUBJID,LBSEQ\n",
        "LBCH.csv": "usubjid,domain\n1,LB\n",
        "lbxx.csv": "USUBJID,DOMAIN\n1,XX\n",
        "supplbch.csv": "USUBJID,RDOMAIN\n1,LB\n",
        "face.csv": "USUBJID,FASEQ\n",
    }
    assert find("LB", files) == ["LBCH.csv", "lbhe.csv"]
    assert find("SUPPLB", files) == ["supplbch.csv"]
    assert find("FA", files) == ["face.csv"]


def test_other_files_are_not_mistaken_for_splits(find):
    files = {"relrec.csv": "USUBJID,RDOMAIN\n1,RE\n", "ae.csv": "", "aesi.csv": "Term;Group\nMénière;1\n"}
    assert (find("RE", files), find("AE", files)) == ([], ["ae.csv"])


def test_a_damaged_split_is_not_passed_over(find):
    with pytest.raises(DataError, match=r"lbhe\.xpt: not a SAS transport file"):
        find("LB", {"lbch.csv": "USUBJID,LBSEQ\n", "lbhe.xpt": "damaged"})


def test_two_formats_of_one_file_are_an_error_that_names_both(find):
    with pytest.raises(DataError, match=r"dm\.csv and dm\.xpt each hold DM"):
        find("DM", {"dm.csv": "", "dm.xpt": ""})


def test_a_whole_domain_beside_its_splits_is_an_error(find):
    with pytest.raises(DataError, match=r"LB is both in lb\.csv and split into lbch\.csv"):
        find("LB", {"lb.csv": "", "lbch.csv": "USUBJID,LBSEQ\n"})


def test_a_missing_folder_is_an_error(tmp_path):
    with pytest.raises(DataError, match="absent: cannot list this folder"):
        find_domain(tmp_path / "absent", "DM")
