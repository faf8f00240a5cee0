import random
from contextlib import suppress

import pytest
import yaml

from adam import AdamError
from tests.runtime.small import small

STUDY = """
core: [AGE]
optional: [CM, AE.AESER]
inputs: {AE: {files: [ae.csv], rename: {AESEV: ASEV}, encoding: utf-8}}
definitions: {old: 65, bad: [SEVERE], twice(x): x * 2}
parameters: {ALT: {label: Alanine, number: 1, range: [0, 9]}}
windows: {main: {pick: [later, {last: AESEQ}], visits: [{visit: Week 1, target: 7, from: 1, to: 9}]}}
"""
ADXX = """
use: [library/occds]
subjects: ADSL
copy: [AETERM, ASEV]
drop: [AGE]
steps:
  - filter: AESEQ > 0
    sap: 6.10
  - compute: {AVAL: twice(AESEQ), PARAMCD: AETERM}
  - lookup: {from: DM, where: AGE > old, _arm: ARM}
  - aggregate: {by: USUBJID, _most: max(AVAL)}
  - recode: {of: ASEV, into: ASEVN, values: {MILD: 1, SEVERE: 3}}
variables: {AVAL: {label: Value, type: integer, format: "8.", length: 8, codelist: [2, 4]}}
expect:
  - {rule: A, that: AVAL > 0, severity: warning}
waive: [{rule: A, reason: Known, variables: [AVAL]}]
"""


def slots(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


@pytest.mark.parametrize("seed", range(3))
def test_a_damaged_spec_raises_only_the_engines_own_errors(workshop, seed):
    small(workshop, STUDY, adxx=ADXX).build()
    chance, texts = random.Random(seed), {path: path.read_text() for path in sorted(workshop.study.iterdir())}
    for _ in range(120):
        (path,) = chance.choices(list(texts), [len(text) for text in texts.values()])
        tree = yaml.load(texts[path], yaml.BaseLoader)
        node, key = chance.choice(list(slots(tree)))
        old = node[key]
        node[key] = chance.choice([..., ..., None, "", [], {}, [old], [None], {"A": old}, {"a": None}, "A", "1"])
        if node[key] is ...:
            del node[key]
        path.write_text(yaml.safe_dump(tree, sort_keys=False).replace("null", "~"))
        with suppress(AdamError):
            workshop.build()
        path.write_text(texts[path])
