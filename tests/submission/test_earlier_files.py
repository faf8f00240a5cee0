"""A build replaces what a build wrote, and nothing else."""

import json

import pytest

import adam
from adam.io import publish
from adam.io.checksums import checksum
from adam.submission.earlier import built_files
from adam.submission.manifest import manifest_json
from tests.runtime.small import small

ISSUES = "issues/data-issues.xlsx"
EVERY_FORMAT = "xpt,json,ndjson,parquet,csv,xlsx"


def held(out):
    return {path.relative_to(out).as_posix(): path.is_file() and path.read_bytes() for path in out.rglob("*")}


@pytest.fixture
def out(workshop):
    (workshop.root / "out").mkdir()
    return workshop.root / "out"


@pytest.fixture
def save(workshop, out):
    small(workshop)
    return lambda formats="xpt", only=None: adam.build(workshop.study, workshop.sdtm, only=only, checks=False).save(
        out, formats
    )


def assert_refused(out, action, words):
    before = held(out)
    with pytest.raises(adam.DataError, match=f"did not write: {words}"):
        action()
    assert held(out) == before


@pytest.mark.parametrize("name", ["define.xml", "adsl.xpt", "report.html", "manifest.json", "spec.xlsx"])
@pytest.mark.parametrize("content", ["mine", '{"outputs": [{"file": "adsl.xpt"}]}'])
def test_someone_else_s_file_stops_the_build(save, out, name, content):
    (out / name).write_text(content)
    assert_refused(out, lambda: save("xpt,xlsx"), name)


def test_an_output_that_was_edited_is_no_longer_the_build_s(save, out):
    save()
    (out / "define.xml").write_bytes((out / "define.xml").read_bytes().replace(b"ADaMIG", b"ADAMIG"))
    assert_refused(out, save, r"define.xml \(changed since")


def test_files_stay_the_build_s_through_partial_builds_and_others_never_become_so(save, out):
    save(EVERY_FORMAT)
    (out / "adxx.csv").unlink()
    save(only="ADSL")
    (out / "adxx.csv").write_text('"USUBJID"\n"mine"\n')
    for _ in range(2):
        save("json", only="ADSL")
    assert_refused(out, lambda: save(EVERY_FORMAT), r"adxx.csv\. ")
    (out / "adxx.csv").unlink()
    save(EVERY_FORMAT)


def test_after_a_partial_build_of_the_first_release_files_are_known_by_their_layout(workshop, save, out):
    save(EVERY_FORMAT)
    (out / "adxx.xpt").write_bytes((out / "adxx.xpt").read_bytes().replace(b"Python  ", b"X64_10PR"))
    save(only="ADSL")
    manifest = json.loads((out / "manifest.json").read_text())
    del manifest["earlier_outputs"]
    (out / "manifest.json").write_text(json.dumps(manifest))
    small(workshop, adsl="label: Changed")
    save(only="ADSL")
    assert_refused(out, lambda: save(EVERY_FORMAT), r"adxx.xpt\. ")


def put(out, files):
    with publish(out, built_files) as folder:
        for name, text in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text)
        outputs = {name: checksum(folder / name) for name in files}
        (folder / "manifest.json").write_bytes(manifest_json({"software": {"adam-engine": "1"}}, outputs, out))


def test_the_listing_of_issues_is_replaced_and_goes_when_a_build_has_none(out):
    put(out, {ISSUES: "first"})
    put(out, {ISSUES: "second"})
    assert (out / ISSUES).read_text() == "second"
    put(out, {})
    assert list(held(out)) == ["manifest.json"]


def test_a_listing_that_someone_has_annotated_is_neither_replaced_nor_removed(out):
    put(out, {ISSUES: "first"})
    (out / ISSUES).write_text("first, with answers")
    assert_refused(out, lambda: put(out, {ISSUES: "second"}), ISSUES)
    put(out, {})
    assert (out / ISSUES).read_text() == "first, with answers"
