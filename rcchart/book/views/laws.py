"""Where other concrete laws promise more than the section's own."""

from rcchart.book.plot.model import Mark
from rcchart.book.subject import Subject
from rcchart.book.views.model import Panel
from rcchart.charts.comparison import excesses


def unsafe_side(subject: Subject, panel: Panel) -> tuple[list[Mark], list[list[str]]]:
    """A mark for each law that passes the section's own by more than the curves' error, and a table."""
    words = subject.words
    marks, rows = [], [[words.say("law"), "ω", *subject.action_heads, words.say("excess")]]
    for excess in excesses(panel.chart):
        law = words.say(f"law {excess.law}")
        if excess.share <= 2 * panel.chart.error:
            rows.append([law, *["–"] * 4, words.say("never unsafe")])
            continue
        share = f"+{words.number(100 * excess.share, 1)} %"
        marks.append(Mark(panel.lens.locate(excess.point), f"{law} {share}"))
        rows.append([law, words.number(excess.omega), *subject.actions(excess.point), share])
    return marks, rows
