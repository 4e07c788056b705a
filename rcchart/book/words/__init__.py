"""Every printed phrase and number, in the book's language."""

import math
import re
from dataclasses import dataclass
from functools import cache

from rcchart.book.words import basis, charts, front

LANGUAGES = ("en", "pt-BR")
PHRASES = charts.PHRASES | front.PHRASES | basis.PHRASES
"""A phrase in each of LANGUAGES. `f_cd` has a subscript, and `{name}` is filled in."""

LOWER, RAISE = "\ufdd0", "\ufdd1"
"""Around a subscript. Unicode keeps these two out of all text, so a user's words are never markup."""


@dataclass(frozen=True)
class Words:
    language: str

    def say(self, key: str, **values: str | float) -> str:
        """The phrase, with its subscripts marked. Numbers are formatted, and text goes in as it is."""
        filled = {name: v if isinstance(v, str) else self.number(v) for name, v in values.items()}
        return symbols(PHRASES[key][LANGUAGES.index(self.language)]).format(**filled)

    def number(self, value: float, decimals: int | None = None, digits: int = 4) -> str:
        """With so many decimals, or else to so many significant digits, less any trailing zeros.

        Whole digits are never rounded away, and thousands are not separated. NaN is a dash.
        """
        if not math.isfinite(value):
            return "–" if math.isnan(value) else "∞" if value > 0 else "−∞"
        if decimals is None:
            places = digits - 1 - math.floor(math.log10(abs(value))) if value else 0
            text = f"{value:.{min(max(places, 0), 9)}f}"
            text = text.rstrip("0").rstrip(".") if "." in text else text
        else:
            text = f"{value:.{decimals}f}"
        text = text.replace("-", "−" if float(text) else "")
        return text.replace(".", ",") if self.language == "pt-BR" else text

    def chart_name(self, family: str, number: int) -> str:
        """Such as "Pink 4", for the fourth chart in the family's file."""
        return f"{self.say(family)} {number}"


@cache
def symbols(template: str) -> str:
    """Mark the subscripts of our own text, such as `f_cd`."""
    return re.sub(r"_([A-Za-z0-9]+)", rf"{LOWER}\1{RAISE}", template)


def plain(text: str) -> str:
    """Text with its subscripts brought back to the line."""
    return text.replace(LOWER, "").replace(RAISE, "")
