# Beams carry little steel and little axial load, so both go in finer steps.
use: standard
rates: {from: 0, to: 0.4, step: 0.04}
red: [0.05, 0.1, 0.2]
green: [-0.05]
load_chart_rates: [0.08, 0.2]
brown: [90]
purple:
  pairs: [{nu: 0, omega: installed}]
