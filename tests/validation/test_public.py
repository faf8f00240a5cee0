"""Other people's ADaM, and our own. Each finding is worked out again without the engine."""

from pathlib import Path
from xml.etree import ElementTree

import pyreadstat
import pytest

import adam

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "public"
needs_public = pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public submissions (../shared/public) are not here")
ODM = "{http://www.cdisc.org/ns/odm/v1.3}"


def found(result):
    return {(each["rule"], each["dataset"], *each["variables"][:1]) for each in result.findings}


def header(path):
    return pyreadstat.read_xport(path, metadataonly=True)[1]


@needs_public
def test_pilot_3_has_the_one_finding_of_its_own_report_and_no_define():
    result = adam.validate(PUBLIC / "pilot3")
    assert (found(result), result.passed) == ({("AD1012", "ADSL", "VISNUMEN"), ("DD0101", "define.xml")}, True)
    names = header(PUBLIC / "pilot3" / "adsl.xpt").column_names
    assert "VISNUMEN" in names and "VISNUME" not in names
    assert not list((PUBLIC / "pilot3").glob("*.xml"))


@needs_public
def test_the_example_of_dataset_json_departs_from_its_define_only_in_labels_and_absent_files():
    folder = PUBLIC / "dataset-json"
    root = ElementTree.parse(folder / "define.xml")
    items = {item.get("OID"): item for item in root.iter(f"{ODM}ItemDef")}
    expected = {("AD1012", "ADSL", "VISNUMEN"), ("AD9999", "AE-JAPANESE")}

    def label(element):
        return element.findtext(f"{ODM}Description/{ODM}TranslatedText").strip()

    for group in root.iter(f"{ODM}ItemGroupDef"):
        name = group.get("Name")
        if not (path := folder / f"{name.lower()}.xpt").exists():
            expected.add(("SD0061", name))
            continue
        about = header(path)
        if (about.file_label or "") != label(group):
            expected.add(("SD1325", name))
        for item in (items[each.get("ItemOID")] for each in group.iter(f"{ODM}ItemRef")):
            if about.column_names_to_labels[item.get("Name")] != label(item):
                expected.add(("SD1324", name, item.get("Name")))
    assert found(adam.validate(folder)) == expected


def test_a_build_passes_as_its_gate_did_and_agrees_with_its_define(tmp_path):
    built = adam.build("a3921332", only="ADSL,ADAE,ADVS")
    built.save(tmp_path)
    result = adam.validate(tmp_path, sdtm=Path(__file__).parents[2] / "sdtm_fixtures" / "a3921332")
    gate = {(each.rule, each.dataset, each.count) for each in built.findings}
    assert ({(each["rule"], each["dataset"], each["count"]) for each in result.findings}, result.passed) == (gate, True)
    assert {"AD0204", "AD0253", "SD0037", "SD0059", "SD1324"} <= set(result.report["run"])
