from rcchart.cli import main

main()
