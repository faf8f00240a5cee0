from dataclasses import replace

import pytest
from lxml import html

from adam.metadata.summary import Extent, summarise
from tests.io.samples import table
from tests.submission.trial import saved, trial


def section(workshop, name):
    return html.parse(saved(workshop) / "report.html").xpath(f"//section[h2/@id='{name}']")[0]


def rows(element):
    return [[cell.text_content() for cell in row] for row in element.iter("tr")]


def test_analysis_sets_are_counted_by_arm(workshop):
    assert rows(section(trial(workshop), "analysis-sets")) == [
        ["Subjects by TRT01P", "Drug", "Placebo", "Total"],
        ["All subjects in ADSL", "2", "2", "4"],
        ["Safety Population Flag (SAFFL)", "2", "1", "3"],
    ]


@pytest.mark.parametrize("more", ["", "  - locf: {baseline: true, flag: ANL01FL}"])
def test_a_mean_is_of_the_observed_record_that_stands_for_each_visit(workshop, more):
    figure = section(trial(workshop, adlb=more), "means-by-visit").xpath(".//figure[figcaption/b='ALT']")[0]
    assert rows(figure) == [["Visit", "Drug", "Placebo"], ["Baseline", "10 (1)", ""], ["Week 2", "25.5 (2)", "7 (1)"]]
    _, first, _, second = map(float, figure.xpath(".//polyline/@points")[0].split())
    assert second < first  # the higher mean is nearer the top


@pytest.mark.parametrize("more", ["", "drop: [AWLO, AWHI]"])
def test_days_are_drawn_inside_their_window_and_the_rest_outside(workshop, more):
    chart = section(trial(workshop, adlb=more), "study-days").xpath(".//svg")[0]
    texts = chart.xpath("text[not(@class)]/text()")
    assert texts == ["Baseline", "any to 1", "1", "Week 2", "2 to 20", "6", "No visit", "1"]
    band = chart.xpath("rect")[1]
    left, right = float(band.get("x")), float(band.get("x")) + float(band.get("width"))
    bars = [[float(bar.split()[0]) for bar in d.split("M")[1:]] for d in chart.xpath("path[@class='days']/@d")]
    assert [[left < x < right for x in row] for row in bars] == [[False], [True] * 3, [False]]


def test_the_lineage_shows_input_working_and_written_datasets(workshop):
    boxes = section(trial(workshop), "lineage").xpath(".//rect")
    kinds = {box.getnext().text: box.get("class") for box in boxes}
    assert kinds == {"DM": "domain", "SUBJECTS": "working", "ADSL": "dataset", "LB": "domain", "ADLB": "dataset"}


@pytest.mark.parametrize(("name", "structure"), [("ADSL", "ADSL"), ("ADLB", "BDS")])
def test_the_summaries_of_parts_add_up_to_that_of_the_whole(workshop, name, structure):
    tables = trial(workshop).build()._tables
    whole, frame = tables[name], tables[name].frame
    parts = [
        replace(whole, frame=frame[rows]) for rows in (frame.USUBJID == "S1", frame.USUBJID != "S1", frame.index < 0)
    ]
    first, second, empty, expected = (summarise(each, structure, subjects=tables["ADSL"]) for each in (*parts, whole))
    assert empty + second + first == expected != first


def test_an_extent_counts_bytes_digits_and_the_decimals_of_a_rare_value():
    numbers = [0.5] * 1000 + [-120.125, None]
    found = summarise(table(X=numbers, T=["µg"] + [None] * 1001, R=[1 / 3] * 1002), "OTHER").extents
    assert found == {"X": Extent(1001, 3, 3, False), "T": Extent(1, 3), "R": Extent(1002, 1, 12, False)}


def test_the_arm_is_not_that_of_a_run_in_which_all_subjects_share():
    adsl = table(USUBJID=["1", "2", "3"], TRT01P=["Run-in"] * 3, TRT02P=["A", "B", "B"])
    assert summarise(adsl, "ADSL", subjects=adsl).sets == {("", "A"): 1, ("", "B"): 2}


def test_a_code_with_two_meanings_keeps_both():
    codes = summarise(table(AVISIT=["End", "End", None], AVISITN=[8, 9, 7]), "OTHER").codes
    assert codes["AVISITN"] == {(8, "End"), (9, "End"), (7, None)}
