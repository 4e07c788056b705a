"""The page's own phrases: English, then Brazilian Portuguese. `{name}` is filled in by the page."""

from rcchart.book.words import LANGUAGES, symbols
from rcchart.book.words import PHRASES as PRINTED

_BORROWED = (
    "uls",
    "sls",
    "m-chart",
    "e-chart",
    "level",
    "as built",
    "resistance",
    "senses",
    "cracked",
    "uncracked",
    "mark here",
    "note quadrant",
    "note half",
    "note turn",
    "note missing",
)

PHRASES: dict[str, tuple[str, str]] = {
    "chart": ("Chart", "Ábaco"),
    "previous": ("Previous chart", "Ábaco anterior"),
    "next": ("Next chart", "Próximo ábaco"),
    "close": ("Close", "Fechar"),
    "solve": ("Solve", "Calcular"),
    "answer": ("Answer", "Resposta"),
    "slider": ("Axial load", "Força normal"),
    "listed": ("Loads of this section", "Esforços desta seção"),
    "noscript": ("This book needs JavaScript.", "Este livro precisa de JavaScript."),
    "help": (
        "Click or tap the chart, or type a load. On the chart, the arrow keys move a crosshair (with Shift, "
        "in long steps), Enter answers and Escape closes.",
        "Clique ou toque no ábaco, ou digite um esforço. No ábaco, as setas movem uma mira (com Shift, em "
        "passos longos), Enter responde e Esc fecha.",
    ),
    "scope": (
        "Answers are solved, not read off the curves. They are for the cross-section alone: no slenderness, "
        "shear or detailing.",
        "As respostas são calculadas, e não lidas nas curvas. Valem só para a seção transversal: sem "
        "esbeltez, cisalhamento ou detalhamento.",
    ),
    "any load": ("any N", "N qualquer"),
    "drawing": ("Working out the curves…", "Calculando as curvas…"),
    "not a number": ("{name}: “{text}” is not a number.", "{name}: “{text}” não é um número."),
    "too large": ("{name}: “{text}” is too large.", "{name}: “{text}” é grande demais."),
    "ambiguous": (
        "{name}: “{text}” can be read in two ways. Write {whole} or {fraction}.",
        "{name}: “{text}” admite duas leituras. Escreva {whole} ou {fraction}.",
    ),
    "own load": (
        "A point of this chart does not fix N, so N is the one in the box. Its curve is the black one.",
        "Um ponto deste ábaco não define N; vale o N digitado, cuja curva é a preta.",
    ),
    "mark near": ("load at a nearby N", "esforço com N próximo"),
    "outside": ("Outside the outermost curve.", "Fora da curva mais externa."),
    "beyond": (
        "This is the exact answer all the same; check the code's maximum steel.",
        "Ainda assim, esta é a resposta exata; verifique a armadura máxima da norma.",
    ),
    "inside own": (
        "Inside the curve of this N: ω = {rate} carries the load.",
        "Dentro da curva deste N: ω = {rate} resiste ao esforço.",
    ),
    "outside own": (
        "Outside the curve of this N: ω = {rate} does not carry the load.",
        "Fora da curva deste N: ω = {rate} não resiste ao esforço.",
    ),
    "off chart": (
        "This N is not the chart's, so the load is not marked. The answer is for the N that you typed.",
        "Este N não é o do ábaco, e por isso o esforço não é marcado. A resposta vale para o N digitado.",
    ),
    "hopeless": (
        "No steel carries this load in this layout, not even bars with the whole area of the concrete.",
        "Nenhuma armadura resiste a este esforço neste arranjo, nem barras com toda a área do concreto.",
    ),
    "unscalable": (
        "The section does not carry this load, and it has no bars that may be scaled.",
        "A seção não resiste a este esforço, e não tem barras que variem com ω.",
    ),
    "unsolved": (
        "The solver did not converge, so there is no answer.",
        "O cálculo não convergiu; não há resposta.",
    ),
    "no equilibrium": (
        "No equilibrium: the load is more than the materials resist at their characteristic strengths.",
        "Sem equilíbrio: o esforço excede o que os materiais resistem com as resistências características.",
    ),
    "past limits": (
        "No equilibrium within the ultimate strain limits.",
        "Sem equilíbrio dentro dos limites últimos de deformação.",
    ),
    "drops out": (
        "Here more steel can carry less: somewhat more than this does not carry the load. Check the very "
        "bars that you choose.",
        "Aqui, mais aço pode resistir menos: um pouco mais que isto não resiste ao esforço. Verifique as "
        "barras que adotar.",
    ),
    "carried": ("The section carries this load.", "A seção resiste a este esforço."),
    "bare": (
        "The load is carried without the steel that is scaled, and reaches no ultimate state.",
        "O esforço é resistido sem a armadura variável, e não atinge um estado último.",
    ),
    "before minimums": (
        "What equilibrium needs, before the code's minimums.",
        "O que o equilíbrio exige, sem os mínimos da norma.",
    ),
    "installed carries": (
        "The installed steel, {steel}, carries it.",
        "A armadura existente, {steel}, resiste.",
    ),
    "installed fails": (
        "The installed steel, {steel}, does not carry it.",
        "A armadura existente, {steel}, não resiste.",
    ),
    "own law": ("Under the section's own law.", "Com o diagrama da própria seção."),
    "with steel": (
        "No tension in the concrete; {steel}.",
        "Sem tração no concreto; {steel}.",
    ),
    "yields": ("Steel yields under this service load.", "O aço escoa sob este esforço de serviço."),
    "domain": ("Domain", "Domínio"),
    "axis": ("Neutral axis", "Linha neutra"),
    "if cracked": ("w_k if cracked", "w_k se fissurada"),
    "sketch": (
        "The section, with its compressed zone shaded and its neutral axis dashed",
        "A seção, com a zona comprimida sombreada e a linha neutra tracejada",
    ),
}


def phrases_in(language: str) -> dict[str, str]:
    """With their subscripts marked."""
    every = {key: PRINTED[key] for key in _BORROWED} | PHRASES
    return {key: symbols(versions[LANGUAGES.index(language)]) for key, versions in every.items()}
