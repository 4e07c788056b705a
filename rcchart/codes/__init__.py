"""The numbers of each design code."""

from rcchart.codes.base import Code
from rcchart.codes.custom import CUSTOM
from rcchart.codes.en1992 import EN_2004
from rcchart.codes.nbr6118 import NBR_2014, NBR_2023

CODES: dict[str, Code] = {code.name: code for code in (NBR_2023, NBR_2014, EN_2004, CUSTOM)}
