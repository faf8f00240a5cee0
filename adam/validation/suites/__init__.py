"""The gate: runs the suites through Great Expectations, which this process never imports.

    run_checks(targets, adsl=None, sdtm=None) -> Report
    run_checks_in_pieces(each) -> Report

The first is the second on one piece. `each(function)` calls `function(Piece(targets, adsl, sdtm))` wherever each piece
is, and returns the results in the order of the pieces. The function and its results can be pickled. `each` is called
once, and once more if anything fails, so the pieces must outlive the first call. Only the caller needs `preload()`.

- There is at least one piece. A piece holds whole subjects, and pieces are contiguous in every dataset's final order.
- Every piece has the same targets in the same order, with the same variables, kinds and attributes, even where it has
  no records. Text categories are each piece's own, and so is an expectation's `holds`.
- `adsl` is needed only where ADSL is not a target. It may be the piece's own subjects or all of them.
- `sdtm` is optional: DM and AE by name, holding the piece's own subjects, and EX, of which only the presence counts.
"""

from adam.validation.process import preload
from adam.validation.suites.gate import run_checks, run_checks_in_pieces
from adam.validation.suites.loading import rule_ids
from adam.validation.suites.model import SDTM_VARIABLES, Expectation, Finding, Piece, Report, Target, Waiver
from adam.validation.suites.whitelist import expectation_problem

__all__ = [
    "SDTM_VARIABLES",
    "Expectation",
    "Finding",
    "Piece",
    "Report",
    "Target",
    "Waiver",
    "expectation_problem",
    "preload",
    "rule_ids",
    "run_checks",
    "run_checks_in_pieces",
]
