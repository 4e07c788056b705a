"""The phrases of the front matter's pages of data: English, then Brazilian Portuguese."""

PHRASES: dict[str, tuple[str, str]] = {
    "subtitle": (
        "Design charts · {code} · rcchart {version}",
        "Ábacos de dimensionamento · {code} · rcchart {version}",
    ),
    "contents": ("Contents", "Sumário"),
    "left out": (
        "No page, because the load is past the capacity of every curve: {charts}.",
        "Sem página, pois a força normal excede a capacidade de todas as curvas: {charts}.",
    ),
    "section": ("The section", "A seção"),
    "scale": ("Scale 1:{scale} · lengths in {units}", "Escala 1:{scale} · cotas em {units}"),
    "drawing key": (
        "The axes cross at the origin of moments. Dots are bars that ω scales, squares are fixed bars, and "
        "rings are tendons.",
        "Os eixos se cruzam na origem dos momentos. Pontos são barras que variam com ω; quadrados, barras "
        "fixas; anéis, cabos de protensão.",
    ),
    "quantity": ("Quantity", "Grandeza"),
    "value": ("Value", "Valor"),
    "concrete area": ("Gross concrete area, A_c", "Área bruta de concreto, A_c"),
    "origin": ("Origin of moments, (y; z)", "Origem dos momentos, (y; z)"),
    "inertia": (
        "Second moments of the gross outline, I_y; I_z",
        "Momentos de inércia da seção bruta, I_y; I_z",
    ),
    "unit force": ("N at ν = 1: A_c·f_cd", "N para ν = 1: A_c·f_cd"),
    "unit moments": ("M_y at μ_y = 1; M_z at μ_z = 1", "M_y para μ_y = 1; M_z para μ_z = 1"),
    "unit steel": ("A_s at ω = 1: A_c·f_cd/f_yd", "A_s para ω = 1: A_c·f_cd/f_yd"),
    "installed steel": ("Installed bars that ω scales", "Armadura existente que varia com ω"),
    "scaled bars": ("scaled by ω", "variam com ω"),
    "fixed bars": ("of fixed area", "de área fixa"),
    "tendons": ("prestressed to {stress} MPa", "protendidos com {stress} MPa"),
    "materials": ("Materials", "Materiais"),
    "design law": ("{name}: design law", "{name}: diagrama de cálculo"),
    "shortening": ("shortening (‰)", "encurtamento (‰)"),
    "elongation": ("elongation (‰)", "alongamento (‰)"),
    "selection": ("Selection table", "Tabela de seleção"),
    "how to select": (
        "Find the row of your section, and turn to the page of the family that you need. Between two rows, "
        "read both and take the greater ω. An axial load past the capacity of every curve has no chart.",
        "Procure a linha da sua seção e vá à página da família desejada. Entre duas linhas, leia ambas e "
        "adote o maior ω. Uma força normal que excede a capacidade de todas as curvas não tem ábaco.",
    ),
    "holds for": ("Holds for", "Vale para"),
}
