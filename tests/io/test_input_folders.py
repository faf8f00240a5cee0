"""Which files of a folder are read, what is said of the others, and what is known of those that were."""

import os
import shutil

import pytest

import adam
from adam.io.unread import passed_over
from tests.validation.submission import submission
from tests.workshop import Workshop

ADSL = "{dataset: ADSL, label: Subjects, structure: ADSL, from: DM, keys: [USUBJID], copy: [AGE]}"
ADVS = "{dataset: ADVS, label: Signs, from: VS, keys: [USUBJID, VSSEQ], copy: [VSSEQ]}"


def signs(number):
    return f"STUDYID,DOMAIN,USUBJID,VSSEQ\nTEST,VS,P1,{number}\n"


@pytest.fixture
def shop(tmp_path):
    return Workshop(tmp_path).spec(adsl=ADSL, advs=ADVS).data(dm="USUBJID,AGE\nP1,30")


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)


@pytest.mark.parametrize(
    "names", [("vsbp.csv", "vspulse.csv"), ("vs001.csv", "vs002.csv"), ("split/vsa.csv", "split/vsb.csv")]
)
def test_parts_with_no_record_in_common_are_read(shop, names):
    put(shop.sdtm, {name: signs(number) for number, name in enumerate(names, 1)})
    build = shop.build()
    assert (list(build["ADVS"]["VSSEQ"]), build.warnings) == ([1, 2], [])


@pytest.mark.parametrize("first", ["vs.csv", "vsbp.csv"])
@pytest.mark.parametrize(
    "other",
    [
        "vsold.csv",
        "vs_2.csv",
        "vs (1).csv",
        "pulse.csv",
        "vshr.sav",
        "vs.csv.gz",
        "vshurt.xpt",
        "split/vshr.csv",
        "vs/1.csv",
    ],
)
def test_a_file_that_may_hold_a_domain_and_is_not_read_is_named(shop, first, other):
    put(shop.sdtm, {first: signs(1), other: signs(1)})
    build = shop.build()
    assert len(build["ADVS"]) == 1
    assert [f"may hold records of VS: {other}." in each for each in build.warnings] == [True]


def test_a_part_without_its_identifiers_and_an_unknown_format_are_named(shop):
    put(shop.sdtm, {"vsbp.csv": signs(1), "vshr.csv": "USUBJID,VSTESTCD\nP1,HR\n", "transfer.zip": "PK"})
    said = shop.build().warnings
    assert (len(said), "vshr.csv" in said[0], "transfer.zip" in said[1]) == (2, True, True)
    assert [each.message for each in adam.check_spec(shop.study, shop.sdtm) if "not read" in each.message]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("vshr.csv", "PATIENT,VSORRES\n1,60\n"),
        ("vshr.csv", "USUBJID,DOMAIN,VSPOS\nP1,,\n"),
        ("vshr.json", "[]"),
        ("pulse.xpt", "?"),
    ],
)
def test_a_file_that_does_not_show_its_domain_is_named(shop, name, text):
    put(shop.sdtm, {"vsbp.csv": signs(1), name: text})
    assert [name in each for each in shop.build().warnings] == [True]


def test_the_error_for_an_absent_domain_names_what_may_hold_it(shop):
    put(shop.sdtm, {"vs.rds": "?"})
    with pytest.raises(adam.DataError, match=r"may hold records of VS: vs\.rds"):
        shop.build()


def test_companions_and_other_domains_are_normal(shop):
    names = ["define.xml", "define2-1.xsl", "csdrg.pdf", "README.txt", ".DS_Store", "manifest.json", "issues/vs.csv"]
    put(shop.sdtm, dict.fromkeys([*names, "cm.xpt", "eg.sav", "suppae.csv", "relrec.xpt", "out/adsl.xpt"], "?"))
    others = {"qsco.csv": "USUBJID,QSSEQ\n", "split/lbch.csv": "USUBJID,LBSEQ\n", "vslist.csv": "VSTESTCD\nHR\n"}
    put(shop.sdtm, {"vs.csv": signs(1), "advs.csv": signs(1), **others})
    assert shop.build().warnings == []


def test_stated_files_settle_what_is_read(shop):
    put(shop.sdtm, {"vs.csv": signs(1), "vs_final.csv": signs(2)})
    build = shop.spec("inputs: {VS: {files: vs_final.csv}}").build()
    assert (list(build["ADVS"]["VSSEQ"]), build.warnings) == ([2], [])


def test_a_file_in_the_study_that_the_input_folder_overrules_is_named(shop):
    put(shop.study, {"vs.csv": signs(2)})
    assert shop.build().warnings == []
    put(shop.sdtm, {"vs.csv": signs(1)})
    assert ["vs.csv in the study's folder is not read" in each for each in shop.build().warnings] == [True]


@pytest.mark.parametrize("way", ["files", "link", "link in the study", "use"])
def test_what_is_read_from_outside_the_two_folders_is_named(shop, way):
    put(shop.root, {"far/hidden.csv": signs(1), "far/hidden.yaml": "title: Far"})
    if way == "files":
        shop.spec("inputs: {VS: {files: ../far/hidden.csv}}")
    elif way == "use":
        put(shop.spec("use: ../far/hidden").sdtm, {"vs.csv": signs(1)})
    else:
        ((shop.sdtm if way == "link" else shop.study) / "vs.csv").symlink_to(shop.root / "far/hidden.csv")
    build = shop.build()
    assert ["outside" in each and "hidden." in each for each in build.warnings] == [True]
    build.save(shop.root / "out", "csv")
    assert str(shop.root) not in (shop.root / "out/manifest.json").read_text()


def test_a_link_to_the_input_folder_is_not_outside_it(shop):
    put(shop.sdtm, {"vs.csv": signs(1)})
    (shop.root / "current").symlink_to(shop.sdtm)
    assert adam.build(shop.study, shop.root / "current", checks=False).warnings == []


@pytest.mark.parametrize("way", ["same size and date", "another folder", "spec"])
def test_a_file_that_is_replaced_during_the_build_stops_the_save(shop, way):
    put(shop.sdtm, {"vs.csv": signs(1)})
    path = shop.study / "adsl.yaml" if way == "spec" else shop.sdtm / "dm.csv"
    later = shutil.copytree(shop.sdtm, shop.root / "later")

    def replace(stage):
        if "ADVS" in stage and way == "another folder":
            shop.sdtm.rename(shop.root / "earlier")
            later.rename(shop.sdtm)
        elif "ADVS" in stage:
            before = path.stat()
            path.write_text(path.read_text().replace("30", "31").replace("Subjects", "Patients"))
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    with pytest.raises(adam.DataError, match=f"{path.name} changed during the build"):
        shop.build(progress=replace).save(shop.root / "out", "csv")


def test_a_build_s_own_files_are_not_passed_over(shop):
    put(shop.sdtm, {"vs.csv": signs(1)})
    written = shop.build().save(shop.root / "out", "xpt,xlsx")
    assert passed_over(shop.root / "out", [path for path in written if path.suffix == ".xpt"]) == []


def test_validation_names_what_it_did_not_check(tmp_path):
    submission(tmp_path)
    put(tmp_path / "adam", dict.fromkeys(["adlb.rds", "adqs.csv", "split/adlb1.xpt", "adrg.pdf"], "?"))
    put(tmp_path / "sdtm", {"ae_2.csv": "USUBJID,AESEQ\n"})
    said = str(adam.validate(tmp_path / "adam", sdtm=tmp_path / "sdtm"))
    assert "adlb.rds, adqs.csv, split/adlb1.xpt." in said
    assert "may hold records of AE: ae_2.csv." in said
    assert "adrg" not in said
