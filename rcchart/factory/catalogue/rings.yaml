# N–M charts: thirty-six bars in the middle of the wall.
title: Rings
dimensionless: true
units: cm
materials: {concrete: C40, steel: CA-50}
shape: [{ring: {diameter: 200, inner_diameter: 160}}]
layout: [{diameter: 20, perimeter: {distance: 10, count: 36}}]
rhythm: {rates: {from: 0, to: 2, step: 0.1}, brown: [90]}
vary:
  fck:
    ≤ C40: {materials.concrete: C40}
    C50: {materials.concrete: C50}
    C70: {materials.concrete: C70}
    C90: {materials.concrete: C90}
  Di/D:
    "0.5": {"shape[0].ring.inner_diameter": 100, "layout[0].perimeter.distance": 25}
    "0.6": {"shape[0].ring.inner_diameter": 120, "layout[0].perimeter.distance": 20}
    "0.7": {"shape[0].ring.inner_diameter": 140, "layout[0].perimeter.distance": 15}
    "0.8": {"shape[0].ring.inner_diameter": 160, "layout[0].perimeter.distance": 10}
    "0.9": {"shape[0].ring.inner_diameter": 180, "layout[0].perimeter.distance": 5}
