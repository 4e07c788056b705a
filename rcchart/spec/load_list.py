"""The `loads` of a spec: a list, or a table in a file."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rcchart.spec.entry import Entry
from rcchart.spec.fields import Model, Number, Text, choice
from rcchart.spec.resolved import Load
from rcchart.spec.search import Search

State = Annotated[Literal["uls", "sls"], choice("uls", "sls", synonyms={"elu": "uls", "els": "sls"})]


class LoadEntry(Model):
    """One load. An action that is left out is 0."""

    synonyms: ClassVar = {"Nd": "n", "Myd": "my", "Mzd": "mz"}
    name: Text | None = None
    n: Number = Field(0.0, description="kN, positive in compression.")
    my: Number = Field(0.0, description="kN·m, positive where it compresses +z.")
    mz: Number = Field(0.0, description="kN·m, positive where it compresses −y.")
    state: State = "uls"


def read_load_list(entry: Entry, search: Search) -> list[Load]:
    checked = [item.check(LoadEntry) for item in entry.items()]
    return [
        Load(name=load.name or str(number), n=load.n, my=load.my, mz=load.mz, state=load.state)
        for number, load in enumerate(checked, 1)
        if load
    ]
