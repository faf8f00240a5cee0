"""The report's sections."""

from collections.abc import Mapping, Sequence

from adam.compiler.plan import Plan
from adam.data.columns import show
from adam.errors import plural
from adam.metadata.model import Group, Metadata
from adam.metadata.summary import Summary
from adam.spec.windows import WindowTable
from adam.submission.manifest import Manifest
from adam.submission.markup import Content, Markup, page, table, tag
from adam.submission.report.days import days
from adam.submission.report.lineage import lineage
from adam.submission.report.means import arm_name, means
from adam.validation.suites import Finding

REPORT = "report.html"
_SHOWN_RECORDS = 5
_LINEAGE = (
    "Each dataset reads the input on its left, and the datasets whose lines have a dot on its right. "
    "A dashed one is derived but not written."
)
_DAYS = (
    "Observed records by day, scaled within each visit. The band is the window and the orange mark its target. "
    "Where the window varies between subjects or parameters, the band is the widest."
)
_MEANS = "A check on the derivation, not an analysis: imputed records are left out, and no analysis set is applied."

Sections = dict[str, Content]  # by heading


def figures(
    plan: Plan, metadata: Metadata, summaries: Mapping[str, Summary], windows: Mapping[str, Sequence[WindowTable]]
) -> Sections:
    """The sections that are drawn from the data."""
    groups = [(group, summaries[group.name]) for group in metadata.groups]
    arms = sorted({arm_name(key[-1], each.arm) for _, each in groups for key in each.totals})
    sets = [_analysis_sets(group, each) for group, each in groups if each.sets]
    plots = [(group, list(days(each, windows[group.name]))) for group, each in groups if each.days]
    trends = [(group, means(each, arms)) for group, each in groups if each.totals]
    return {
        "Analysis sets": sets or _quiet("This build has no subjects in a subject-level dataset."),
        "Lineage": (_quiet(_LINEAGE), lineage(plan)),
        "Study days": (_quiet(_DAYS), _folded(plots)) if plots else _quiet("No dataset has visits and study days."),
        "Means by visit": (_quiet(_MEANS), _folded(trends)) if trends else _quiet("No dataset has results by visit."),
    }


def report_html(
    manifest: Manifest,
    metadata: Metadata,
    files: Mapping[str, Sequence[str]],
    findings: Sequence[Finding],
    drawn: Sections,
) -> bytes:
    rows = ((g.name, g.label, g.records, len(g.items), ", ".join(files[g.name])) for g in metadata.groups)
    sections: Sections = {
        "Datasets": table(("Dataset", "Label", "Records", "Variables", "Files"), rows, right=(2, 3)),
        "Analysis sets": None,
        "Findings": _findings(manifest, findings),
        "Waivers": _waivers(manifest),
        "Warnings": tag("ul", (tag("li", w, class_="lines") for w in manifest["warnings"]))
        if manifest["warnings"]
        else _quiet("None."),
        **drawn,
        "Input": _input(manifest),
    }
    ids = {heading: heading.lower().replace(" ", "-") for heading in sections}
    facts = (
        metadata.title,
        f"{metadata.created:%Y-%m-%d %H:%M} UTC",
        f"adam-engine {manifest['software']['adam-engine']}",
    )
    return page(
        f"{metadata.study}: build report",
        " · ".join(filter(None, facts)),
        [(target, heading) for heading, target in ids.items()],
        _status(manifest),
        (tag("section", tag("h2", heading, id=ids[heading]), content) for heading, content in sections.items()),
    )


def _quiet(text: str) -> Markup:
    return tag("p", text, class_="quiet")


def _folded(parts: Sequence[tuple[Group, Content]]) -> Content:
    """The first dataset is open."""
    return [
        tag("details", tag("summary", f"{group.name}: {group.label}"), content, open=None if at else "")
        for at, (group, content) in enumerate(parts)
    ]


def _status(manifest: Manifest) -> Content:
    waived = sum(each["waived"] is not None for each in manifest["findings"])
    warnings = len(manifest["warnings"]) + len(manifest["findings"]) - waived
    checked = (
        f"Checked against {plural(manifest['checks']['rules'], 'rule')}: no error; {plural(waived, 'finding')} waived;"
    )
    others = ", ".join(each["file"] for each in manifest["not_from_this_build"])
    cautions = [
        "" if manifest["checks"]["ran"] else f"NOT CHECKED. These datasets are a draft; {plural(warnings, 'warning')}.",
        manifest["example_data"] and f"Input: {manifest['example_data']}.",
        manifest["datasets_not_built"] and f"Not built: {', '.join(manifest['datasets_not_built'])}.",
        others and f"In this folder, but NOT from this build: {others}.",
    ]
    passed = (
        tag("p", f"{checked} {plural(warnings, 'warning')}.", class_="status") if manifest["checks"]["ran"] else None
    )
    return passed, [tag("p", text, class_="status caution") for text in cautions if text]


def _analysis_sets(group: Group, summary: Summary) -> Markup:
    labels = {"": f"All subjects in {group.name}"} | {item.name: f"{item.label} ({item.name})" for item in group.items}
    arms = sorted({arm for _, arm in summary.sets}, key=lambda arm: (arm is None, str(arm)))
    counts = {flag: [summary.sets.get((flag, arm), 0) for arm in arms] for flag, _ in summary.sets}
    rows: list[list[Content]] = [[labels[flag], *each, sum(each)] for flag, each in counts.items()]
    header = (
        f"Subjects by {summary.arm}" if summary.arm else "Subjects",
        *(arm_name(a, summary.arm) for a in arms),
        "Total",
    )
    return table(header, rows, right=range(1, len(header)))


def _findings(manifest: Manifest, findings: Sequence[Finding]) -> Content:
    if not findings:
        return _quiet("None." if manifest["checks"]["ran"] else "The checks did not run.")
    rows = (
        (
            each.rule,
            each.dataset,
            each.severity if each.waived is None else "waived",
            each.count,
            _found(entry["message"], each),
        )
        for each, entry in zip(findings, manifest["findings"], strict=True)
    )
    return table(("Rule", "Dataset", "Status", "Records", "Finding"), rows, right=[3])


def _found(message: str, finding: Finding) -> Content:
    first = finding.records.head(_SHOWN_RECORDS)
    if first.empty:
        return message
    rows = ([show(value) for value in row] for row in first.to_numpy(object).tolist())
    return message, tag("details", tag("summary", "First records"), table(list(map(str, first.columns)), rows))


def _waivers(manifest: Manifest) -> Content:
    rows = [(w["rule"], w["dataset"], ", ".join(w["variables"]) or "all", w["reason"]) for w in manifest["waivers"]]
    return table(("Rule", "Dataset", "Variables", "Reason"), rows) if rows else _quiet("None.")


def _input(manifest: Manifest) -> Content:
    rows = [(each["domain"], each["file"]) for each in manifest["inputs"]]
    rows += [(domain, "absent") for domain in manifest["absent_inputs"]]
    software = ", ".join(f"{name} {version}" for name, version in manifest["software"].items())
    return table(("Domain", "File"), rows), _quiet(f"manifest.json has every file's checksum. Built with {software}.")
