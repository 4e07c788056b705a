"""A small project that uses every kind of input, and ways to edit it and look at its results."""

import re
import shutil

import ezdxf
from pypdf import PdfReader

from benchmarks.workflow_runs import CHECKOUT, snakemake

AWKWARD = "Pilar d'água $(P1) {v1.2}"
AWKWARD_RESULT = "Pilar d'água $(P1) (v1.2)"

COARSE = "rates: [0, 0.5], tolerance: 0.02, states: 4, angles: {step: 30}"
RECTANGLE = "{rectangle: {width: 20, height: 40}}"


def section(shape=RECTANGLE, rhythm=f"{{{COARSE}}}", more=""):
    return (
        "units: cm\n"
        "materials: {concrete: C30, steel: CA-50}\n"
        f"shape: [{shape}]\n"
        "layout: [{diameter: 16, perimeter: {distance: 4, count: 4}}]\n"
        f"rhythm: {rhythm}\n{more}"
    )


POST = {
    "sections/post.yaml": section(rhythm="shared", more="title: Gate post\nloads: post.csv\n"),
    "post.csv": "N,My,Mz\n300,20,5\n",
    "rhythms/shared.yaml": (
        f"{{{COARSE}, red: [0.4], load_chart_rates: [0.5], brown: [37],\n"
        " purple: {pairs: [{nu: 0, omega: 0.3}], levels: [1, 0.3]}}\n"
    ),
}
ALL_KINDS = {
    **POST,
    "config.yaml": "paper: A4\nlanguage: en\n",
    "sections/drawn.yaml": section(
        "{dxf: outline.dxf}", "{use: shared, red: null, brown: [90], purple: null}"
    ),
    f"sections/{AWKWARD}.yml": section("{mesh: grid.yaml}", more="title: <script>P1</script>\n"),
    "grid.yaml": (
        "units: cm\nnodes: {1: [0, 0], 2: [20, 0], 3: [20, 40], 4: [0, 40]}\n"
        "elements: [{material: concrete, nodes: [1, 2, 3, 4]}]\n"
    ),
    "sections/grades.yaml": section(more="vary: {materials.concrete: [C30, C50]}\n"),
}


def write_config(folder, files):
    for name, text in files.items():
        path = folder / "config" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return folder


def draw_outline(folder, height):
    drawing = ezdxf.new(units=ezdxf.units.CM)
    corners = [(0, 0), (20, 0), (20, height), (0, height)]
    drawing.modelspace().add_lwpolyline(corners, close=True, dxfattribs={"layer": "concrete"})
    drawing.saveas(folder / "config" / "outline.dxf")


def edit(folder, name, old, new):
    text = (folder / "config" / name).read_text(encoding="utf-8")
    assert old in text
    write_config(folder, {name: text.replace(old, new)})


def copy_checkout(folder):
    """All that a build or an install needs, but for a config."""
    folder.mkdir()
    for name in ("rcchart", "workflow", "profiles"):
        shutil.copytree(CHECKOUT / name, folder / name)
    for name in ("Snakefile", "Makefile", "pyproject.toml", "constraints.txt", "README.md", ".gitignore"):
        shutil.copy(CHECKOUT / name, folder)
    return folder


def outputs(run):
    """What a run made, or a dry run would make, as paths under results/."""
    return set(re.findall(r"^ +output: results/(.*)$", run.text, re.MULTILINE))


def pending(folder, *arguments, **options):
    return outputs(snakemake(folder, "--dry-run", *arguments, **options))


def results(folder):
    """Path under results/ -> content, without the logs."""
    files = {path.relative_to(folder / "results").as_posix(): path for path in folder.glob("results/**/*")}
    return {
        name: path.read_bytes() for name, path in files.items() if path.is_file() and path.suffix != ".log"
    }


def pages(book):
    return [page.extract_text() for page in PdfReader(book).pages]
