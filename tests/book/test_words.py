import math
import re
from string import Formatter

import pytest

from rcchart.book.ink.type import font
from rcchart.book.words import LANGUAGES, PHRASES, Words, basis, charts, front, plain
from rcchart.section.laws import CONCRETE_LAWS


def test_each_phrase_is_in_each_language_with_the_same_blanks_and_known_letters():
    assert len(PHRASES) == sum(len(table.PHRASES) for table in (basis, charts, front))
    for key, versions in PHRASES.items():
        blanks = [{name for _, name, _, _ in Formatter().parse(text) if name} for text in versions]
        assert len(versions) == len(LANGUAGES) and blanks[0] == blanks[1], key
        assert {ord(letter) for letter in "".join(versions)} <= set(font(True).face.charToGlyph), key
        assert not re.search(r"\d\.\d", versions[1]), key


def test_every_concrete_law_has_a_name():
    assert {f"law {law}" for law in CONCRETE_LAWS} <= set(PHRASES)


@pytest.mark.parametrize(
    ("value", "options", "text"),
    [
        (0.30000000000000004, {}, "0.3"),
        (-857.142857, {}, "−857.1"),
        (123456.7, {}, "123457"),
        (1200, {}, "1200"),
        (0.0123456, {"digits": 2}, "0.012"),
        (-1e-15, {}, "0"),
        (-0.0004, {"decimals": 3}, "0.000"),
        (2.5, {"decimals": 2}, "2.50"),
        (math.nan, {}, "–"),
        (math.inf, {}, "∞"),
    ],
)
def test_numbers(value, options, text):
    assert Words("en").number(value, **options) == text
    assert Words("pt-BR").number(value, **options) == text.replace(".", ",")


def test_only_our_own_text_has_subscripts():
    assert plain(Words("en").say("note one moment", other="M_z")) == "Only for loads with M_z = 0."
    assert plain(Words("en").say("concrete area")) == "Gross concrete area, Ac"
