"""Published values beside ours. Each case's docstring credits its source and is printed in docs/validation.md."""

import csv
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby
from pathlib import Path

import numpy as np

import rcchart
from rcchart.clouds.ultimate import sweep_ultimate
from rcchart.mechanics.kernel import split_resultants
from rcchart.mechanics.strains import strain_extremes
from rcchart.mechanics.strength import capacity, least_rate
from rcchart.mechanics.ultimate import to_ultimate
from rcchart.section.geometry import strain_range
from tests.samples import CORNERS, rate_from_cloud, rectangle, section_of


@dataclass(frozen=True)
class Value:
    what: str
    published: float
    ours: float
    tolerance: float

    @property
    def agrees(self):
        return abs(self.ours - self.published) <= self.tolerance


def relative(what, published, ours, share):
    return Value(what, published, ours, share * abs(published))


def _rows(name):
    with Path(__file__).with_name(name).open() as file:
        return list(csv.DictReader(file))


def oliveira():
    """Oliveira et al., "Comparison between concrete stress diagrams according to ABNT NBR 6118:2014". Exact
    fractions for the concrete force of a rectangle and its depth, in domains 2 to 5."""
    b, h, d = 0.25, 0.8, 0.75
    section = section_of(rectangle())
    for row in _rows("oliveira.csv"):
        x = float(Fraction(row["x"])) * (d if row["relative_to"] == "d" else h)
        plane = to_ultimate(section, np.array([h / 2 - x, 0, -1]))
        (n, my, _), _ = split_resultants(section, plane)
        span, name = min(x, h), f"x/{row['relative_to']} = {row['x']}"
        yield Value(f"{name}: force", float(Fraction(row["depth"])), n / (span * b * 850 * 30 / 1.4), 1e-9)
        yield Value(f"{name}: depth", float(Fraction(row["centroid"])), (h / 2 - my / n) / span, 1e-9)


def _kabenjabu(law):
    """Runs of rows that share a section, with their loads."""
    rows = sorted(_rows("kabenjabu-schulz.csv"), key=lambda row: (row["table"] == "9", row["fck"]))
    for (two_bars, fck), run in groupby(rows, lambda row: (row["table"] == "9", row["fck"])):
        layout = [{"diameter": 20, "points": CORNERS[:2] if two_bars else CORNERS}]
        spec = rectangle(concrete={"kind": "concrete", "fck": int(fck), "law": law}, layout=layout)
        run = list(run)
        loads = np.array([[float(row[key]) for key in ("n_kn", "my_knm", "mz_knm")] for row in run])
        names = [
            f"table {row['table']}, C{fck}, ({', '.join(f'{one:g}' for one in load)})"
            for row, load in zip(run, loads, strict=True)
        ]
        yield spec, run, loads, names


def _area(name, published, ours):
    return Value(f"{name}: As", float(published), ours, 0.15 + 0.02 * float(published))


def kabenjabu_cloud():
    """Kabenjabu and Schulz, "Reinforcement design of concrete sections based on the arc-length method". A 25 × 80 cm
    rectangle under the parabola-rectangle law: the steel in cm², interpolated in the cloud with no solver. The
    paper checks εcu at the centre of its outermost 1 cm fibre, so the exact areas lie up to 2.7 % above its own."""
    for spec, rows, loads, names in _kabenjabu("parabola-rectangle"):
        section = section_of(spec)
        sweep = {**spec["rhythm"]["sweep"], "rates": [0, 0.5, 1, 2]}
        cloud = sweep_ultimate(section, sweep)
        for row, load, name in zip(rows, loads, names, strict=True):
            yield _area(
                name, row["as_parabola_cm2"], 1e4 * section.area_per_rate * rate_from_cloud(cloud, load)
            )


def kabenjabu_design():
    """The same rows by `rcchart design`."""
    for spec, rows, loads, names in _kabenjabu("parabola-rectangle"):
        for row, area, name in zip(rows, rcchart.design(spec, *loads.T).as_cm2, names, strict=True):
            yield _area(name, row["as_parabola_cm2"], area)


def kabenjabu_strains():
    """The same rows with their strains in ‰. To compare like with like, and for this table only, the concrete's
    limit is moved 0.5 cm inward and pivot C is measured to the farthest bar, which reproduces the paper. With the
    limits where the code puts them, as rcchart has it, εs is up to 9 % less."""
    for spec, rows, loads, names in _kabenjabu("parabola-rectangle"):
        section = section_of(spec)
        fibres = section.hull - 0.005 * np.sign(section.hull)
        whole, concrete, bars = section.limits
        limits = replace(whole, hull=bars.hull), replace(concrete, hull=fibres), bars
        found = least_rate(replace(section, limits=limits), loads)
        ours = {
            "eps_c": strain_range(fibres, found.planes)[0],
            "eps_s": strain_extremes(section.rebars, found.planes)[1],
        }
        for k, (row, name) in enumerate(zip(rows, names, strict=True)):
            yield Value(
                f"{name}: As",
                float(row["as_parabola_cm2"]),
                1e4 * section.area_per_rate * found.distance[k],
                0.15,
            )
            for key, symbol in (("eps_c", "εc"), ("eps_s", "εs")):
                yield Value(f"{name}: {symbol}", float(row[f"{key}_parabola"]), ours[key][k], 0.03)


def kabenjabu_sargin():
    """The same paper under Sargin's law: the steel by the arc-length method, and the peak load factor with the
    paper's steel."""
    for spec, rows, loads, names in _kabenjabu("sargin"):
        section = section_of(spec)
        published = np.array([float(row["as_sargin_cm2"]) for row in rows])
        areas = rcchart.design(spec, *loads.T).as_cm2
        peaks = capacity(section, 0 * loads, loads, published / (1e4 * section.area_per_rate)).distance
        for name, area, ours, peak in zip(names, published, areas, peaks, strict=True):
            yield _area(name, area, ours)
            yield Value(f"{name}: peak", 1.0, peak, 0.012)


def bastos():
    """Bastos, column notes (UNESP, 2017): ω as read by eye from Venturini's chart A-4, known here through a
    transcription. Ours is interpolated in the cloud."""
    for width, n, my, omega in [(50, 1100, 40.08, 0.38), (50, 1500, 50.47, 0.78), (70, 1554, 56.43, 0.40)]:
        points = [[y, z] for y in (-15, 15) for z in (-6, 6)]
        spec = rectangle(width, 20, "C20", layout=[{"diameter": 20, "points": points}])
        cloud = sweep_ultimate(section_of(spec), spec["rhythm"]["sweep"])
        yield Value(f"b = {width} cm, ({n}, {my})", omega, rate_from_cloud(cloud, np.array([n, my, 0])), 0.03)


def lima():
    """Lima, Santos and Costa, "Design of reinforced concrete under eccentric loads with Newton-Raphson's method".
    Block law; the diameter in mm of equal bars. The 20 × 30 cm loads are the paper's times 1.4, with C30."""
    four = [[y, z] for y in (-7, 7) for z in (-12, 12)]
    eight = [[y, z] for y in (-6, 6) for z in np.linspace(-16, 16, 4).tolist()]
    loads = [(-386.4, 0), (0, 154), (513.8, 154), (900.2, 77), (1414, 77)]
    cases = [
        (30, four, 30, load, d)
        for load, d in zip(loads, [16.819, 30.554, 26.487, 19.716, 26.599], strict=True)
    ]
    cases += [
        (40, eight, fck, (574, 143.5), d)
        for fck, d in [(25, 18.362), (30, 17.117), (40, 14.787), (50, 13.186)]
    ]
    for height, points, fck, load, diameter in cases:
        concrete = {"kind": "concrete", "fck": fck, "law": "block"}
        area = rcchart.design(
            rectangle(20, height, concrete, layout=[{"diameter": 20, "points": points}]), *load
        ).as_cm2
        yield relative(
            f"20 × {height}, C{fck}, {load}", diameter, np.sqrt(400 * area / np.pi / len(points)), 0.003
        )


def _layers(width, height, materials, layers, **keys):
    """A rectangle in mm under no code, with (material, area, depth, more keys) for each layer of steel."""
    layout = [
        {"material": name, "area": area, "points": [[0, height / 2 - depth]], **dict(*more)}
        for name, area, depth, *more in layers
    ]
    used = {
        name: materials[name]
        for name in materials
        if name == "concrete" or name in {one[0] for one in layers}
    }
    shape = [{"rectangle": {"width": width, "height": height}}]
    return {"code": "custom", "units": "mm", "materials": used, "shape": shape, "layout": layout, **keys}


def _block(fck, depth):
    return {
        "kind": "concrete",
        "fck": fck,
        "alpha": 0.85,
        "law": "block",
        "depth": depth,
        "eps_c2": 3,
        "eps_cu": 3,
    }


def structure_point():
    """StructurePoint's tied column to ACI 318-19, known through a transcription: the nominal moment in kN·m at
    five axial loads, with the bars deducted."""
    materials = {"concrete": _block(34.474, 0.8), "bars": {"kind": "rebar", "fyk": 413.69, "Es": 199948}}
    spec = _layers(
        406.4, 406.4, materials, [("bars", 2580.6, 63.5), ("bars", 2580.6, 342.9)], deduct_bars=True
    )
    for n, my in [(4258.7, 354.3), (2887.3, 459.0), (1854.0, 523.1), (848.3, 432.0), (0, 322.3)]:
        yield relative(f"N = {n}", my, rcchart.check(spec, n, my).m_rd_knm, 0.003)


def gilbert():
    """Gilbert, Mickleborough and Ranzi's prestressed examples, known through transcriptions: the ultimate moments
    of 6.1 to 6.3 in kN·m, and the cracked section of 5.7 in mm and MPa."""
    bars, pull = {"kind": "rebar", "fyk": 500, "Es": 200000}, {"prestress": 1200}
    strand = {"kind": "strand", "fpyk": 1770, "fptk": 1910, "Ep": 195000, "eps_u": 35}
    materials = {"concrete": _block(40, 0.77), "bars": bars, "strand": strand}
    layers = [("strand", 1000, 650, pull), ("bars", 1350, 690), ("bars", 900, 60)]
    for count, moment in enumerate([1036, 1353, 1422], 1):
        ours = rcchart.check(_layers(350, 750, materials, layers[:count]), my=1000).m_rd_knm
        yield relative(f"6.{count}: moment", moment, ours, 0.015)
    materials |= {"concrete": {"kind": "concrete", "fck": 40, "Ec": 30000}, "strand": strand | {"Ep": 200000}}
    layers = [("bars", 500, 50), ("bars", 1000, 700), ("strand", 750, 575, pull)]
    answer = rcchart.service(_layers(200, 750, materials, layers, deduct_bars=True), my=400)
    for key, value in {
        "x": 508,
        "sigma_c": -18.0,
        "sigma_s_min": -108.1,
        "sigma_s": 45.6,
        "sigma_p": 1216,
    }.items():
        yield relative(f"5.7: {key}", value, getattr(answer, key), 0.01)


def warner():
    """Warner, Foster and Kilpatrick, example 3.1, known through a transcription: a cracked beam, in mm and MPa."""
    materials = {
        "concrete": {"kind": "concrete", "fck": 32, "Ec": 30100},
        "bars": {"kind": "rebar", "fyk": 500},
    }
    answer = rcchart.service(_layers(300, 450, materials, [("bars", 1350, 390)]), my=100)
    for key, value in {"x": 125, "sigma_c": -15.3, "sigma_s": 213}.items():
        yield relative(key, value, getattr(answer, key), 0.01)


def eurocode():
    """European Concrete Platform, Eurocode 2 worked example 7.3, known through a transcription, in mm and MPa."""
    materials = {
        "concrete": {"kind": "concrete", "fck": 30, "Ec": 200000 / 15},
        "bars": {"kind": "rebar", "fyk": 450},
    }
    spec = _layers(400, 600, materials, [("bars", 452, 46)], code="EN 1992-1-1:2004")
    spec["layout"].append({"diameter": 24, "line": {"from": [-148, -248], "to": [148, -248], "count": 6}})
    answer = rcchart.service(spec, my=300)
    yield relative("x", 237.8, answer.x, 0.01)
    yield relative("sigma_s", 234, answer.sigma_s, 0.01)
    yield Value("wk_mm", 0.184, answer.wk_mm, 0.01)


CASES = {
    "The concrete force of a rectangle": oliveira,
    "Biaxial design, from the cloud": kabenjabu_cloud,
    "Biaxial design, by the solver": kabenjabu_design,
    "Biaxial design, strains": kabenjabu_strains,
    "Sargin's law": kabenjabu_sargin,
    "A printed chart": bastos,
    "The block law": lima,
    "A column to ACI 318": structure_point,
    "Prestressed beams": gilbert,
    "A cracked beam": warner,
    "A crack width to EN 1992-1-1": eurocode,
}
