"""Which chart families a section has, and the slice of its spec that each depends on."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcchart.spec.resolved import Axial, Spec


@dataclass(frozen=True)
class Family:
    task: str
    cloud: str | None  # "uls" or "sls"
    wants: Mapping[str, Any]  # besides the section and the sweep; with any of them empty, it is left out


def families_of(spec: Spec) -> dict[str, Family]:
    """In the order of the book."""
    rhythm = spec["rhythm"]
    red, green, rates = rhythm["red"], rhythm["green"], rhythm["load_chart_rates"]
    families = {
        "pink": Family("mine.pink", "uls", {"loads": [Axial(value=0.0, unit="nu"), *red, *green]}),
        "red": Family("mine.loads", "uls", {"loads": red, "rates": rates}),
        "green": Family("mine.loads", "uls", {"loads": green, "rates": rates}),
        "brown": Family("mine.brown", "uls", {"alphas": rhythm["brown"]}),
        "slate": Family("mine.slate", None, {"slate": rhythm["slate"]}),
        "purple": Family("mine.purple", "sls", {"purple": rhythm["purple"]}),
    }
    wanted = {name: family for name, family in families.items() if all(family.wants.values())}
    if spec["compare_laws"]:  # it has the blue curves even where there is no brown angle
        wanted["laws"] = Family("mine.laws", None, {"laws": spec["compare_laws"], "alphas": rhythm["brown"]})
    return wanted
