from rcchart.cli import run

run()
