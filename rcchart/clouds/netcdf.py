"""Result files. They open with `xarray.open_dataset`, but are written and read here with netCDF4 alone:
importing xarray would take each job longer than its work does."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcchart.errors import InputError, Problem
from rcchart.files import replacing
from rcchart.version import __version__

FORMAT_VERSION = 1

ACTIONS = {
    "n": ("kN", "axial force, positive in compression"),
    "my": ("kN m", "moment about y, positive where it compresses +z"),
    "mz": ("kN m", "moment about z, positive where it compresses -y"),
}


@dataclass(frozen=True)
class Variable:
    dimensions: tuple[str, ...]
    values: ArrayLike
    units: str
    long_name: str


def action_variables(dimensions: tuple[str, ...], points: NDArray[Any]) -> dict[str, Variable]:
    """`n`, `my` and `mz` from an array whose last axis holds the three."""
    return {name: Variable(dimensions, points[..., k], *ACTIONS[name]) for k, name in enumerate(ACTIONS)}


def write_netcdf(
    path: str | Path, variables: Mapping[str, Variable], spec: Mapping[str, Any], **attributes: str | float
) -> None:
    """`spec` is the part of the resolved spec that the values depend on."""
    with replacing(path) as scratch, netCDF4.Dataset(scratch, "w") as file:
        file.setncatts(
            {
                "format_version": FORMAT_VERSION,
                "rcchart_version": __version__,
                "spec": json.dumps(spec, sort_keys=True),
                **attributes,
            }
        )
        for name, variable in variables.items():
            values = np.asarray(variable.values)
            for dimension, length in zip(variable.dimensions, values.shape, strict=True):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, length)
            is_text = values.dtype.kind == "U"
            stored = file.createVariable(name, str if is_text else values.dtype, variable.dimensions)
            stored.setncatts({"units": variable.units, "long_name": variable.long_name})
            if values.size:
                stored[...] = values.astype(object) if is_text else values


def read_netcdf(path: str | Path) -> tuple[dict[str, NDArray[Any]], dict[str, Any]]:
    """The file's variables and its attributes."""
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        attributes = {name: file.getncattr(name) for name in file.ncattrs()}
        if attributes.get("format_version", np.inf) > FORMAT_VERSION:
            what = f"this is not a result file of format {FORMAT_VERSION} or older"
            raise InputError(Problem(str(path), what, "Upgrade rcchart, or delete the file and build again"))
        return {name: variable[...] for name, variable in file.variables.items()}, attributes
