"""Finds every formula in the package, and arguments that reach each of its branches."""

import gc
import importlib
import pkgutil
import random
import re

import constru_nb
from constru_nb import Formula, FormulaError


def every_formula():
    """By the garbage collector, so that one kept in a dict or a class is found too."""
    for module in pkgutil.walk_packages(constru_nb.__path__, "constru_nb."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
    found = {(each.equation, each.title): each for each in gc.get_objects() if type(each) is Formula}
    return [found[key] for key in sorted(found)]


def sample_steps(formula, count=12):
    """At least `count` steps at seeded random arguments, some negative, with every branch among them."""
    pick, steps, branches = random.Random(formula.equation), [], set()
    constants = [float(text) for text in re.findall(r"\b\d+\.?\d*", " ".join((formula.equation, *formula.valid)))]
    wanted = len(getattr(formula._tree, "branches", [None]))

    def number():
        size = pick.choice(constants) * pick.uniform(0.6, 1.6) if constants and pick.random() < 0.4 else None
        return (size or 10 ** pick.uniform(-2, 2.7)) * (-1 if pick.random() < 0.1 else 1)

    for _ in range(5000):
        terms = pick.choice([1, 3, 14])
        arguments = {
            name: [number() for _ in range(terms)] if name in formula._series else number()
            for name in formula.arguments
        }
        try:
            step = formula(**arguments)
        except FormulaError:
            continue
        if step.si and not 1e-30 < abs(step.si) < 1e30:
            continue
        branch = step.latex()[0].partition("rige")[0].count(r"\\") if wanted > 1 else 0
        if len(steps) < count or branch not in branches:
            steps.append(step)
        branches.add(branch)
        if len(steps) >= count and len(branches) == wanted:
            return steps
    raise AssertionError(f"no arguments reach every branch of {formula.equation}")
