"""A new project: a commented config, and the JSON Schemas that its files point editors to."""

import json
import os
from pathlib import Path

from rcchart.errors import InputError, Problem
from rcchart.spec.schema import json_schema

TEMPLATE = Path(__file__).with_name("template")


def init_project(folder: Path) -> list[Path]:
    """Write `folder`/config and list its files. If any of them is there already, nothing is written."""
    config = folder / "config"
    texts = {
        config / path.relative_to(TEMPLATE): path.read_text(encoding="utf-8")
        for path in sorted(TEMPLATE.rglob("*.yaml"))
    }
    for kind in ("config", "rhythm", "section"):
        texts[config / "schemas" / f"{kind}.json"] = json.dumps(json_schema(kind), indent=1) + "\n"
    if taken := [path for path in texts if os.path.lexists(path)]:
        raise InputError(*(Problem(str(path), "already exists", "Choose a new folder") for path in taken))
    for path, text in texts.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        except OSError as error:
            what = f"cannot be written ({error.strerror})"
            raise InputError(Problem(str(path), what, "Choose another folder")) from None
    return list(texts)
