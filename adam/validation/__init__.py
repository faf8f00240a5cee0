"""Conformance: the suites that a build runs, and `adam validate` for anyone's ADaM."""
