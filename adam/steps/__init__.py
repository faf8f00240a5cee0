"""The steps, one module for each YAML key. A step is a model of its options that expands into operations.

Each module is found by its name, so a new step needs no entry anywhere.
"""

import pkgutil
from importlib import import_module

from adam.steps.common.step import Step


def _step_in(key: str) -> type[Step]:
    names = vars(import_module(f"{__name__}.{key}")).values()
    return next(each for each in names if isinstance(each, type) and vars(each).get("key") == key)


STEPS = {each.name: _step_in(each.name) for each in pkgutil.iter_modules(__path__) if not each.ispkg}
