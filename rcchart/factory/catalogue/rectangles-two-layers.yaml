# N–M charts: equal layers of bars at the top and the bottom.
title: Rectangles, two layers of bars
dimensionless: true
units: cm
materials: {concrete: C40, steel: CA-50}
shape: [{rectangle: {width: 60, height: 100}}]
layout: [{diameter: 20, perimeter: {distance: 10, count: [4, 2]}}]
rhythm: {rates: {from: 0, to: 2, step: 0.1}, brown: [90]}
vary:
  materials.concrete: {≤ C40: C40, C50: C50, C70: C70, C90: C90}
  d′/h:
    "0.05": {"layout[0].perimeter.distance": 5}
    "0.10": {"layout[0].perimeter.distance": 10}
    "0.15": {"layout[0].perimeter.distance": 15}
    "0.20": {"layout[0].perimeter.distance": 20}
    "0.25": {"layout[0].perimeter.distance": 25}
