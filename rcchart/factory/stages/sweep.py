"""Specs to clouds."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any


def uls(output: Path, spec: Mapping[str, Any]) -> None:
    from rcchart.clouds.ultimate import sweep_ultimate, write_cloud
    from rcchart.section.build import build_section

    section = build_section(spec["section"])
    write_cloud(output, section, sweep_ultimate(section, spec["sweep"]), spec)


def sls(output: Path, spec: Mapping[str, Any]) -> None:
    from rcchart.clouds.service import sweep_service, write_service_cloud

    write_service_cloud(output, sweep_service(spec["section"], spec["sweep"], spec["purple"]), spec)
