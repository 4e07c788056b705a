"""The phrases of the front matter's pages of data: English, then Brazilian Portuguese."""

PHRASES: dict[str, tuple[str, str]] = {
    "subtitle": (
        "Design charts · {code} · rcchart {version}",
        "Ábacos de dimensionamento · {code} · rcchart {version}",
    ),
    "contents": ("Contents", "Sumário"),
    "left out": (
        "No page where the axial load is at or past the capacity of every curve: {charts}.",
        "Sem página onde a força normal atinge ou excede a capacidade de todas as curvas: {charts}.",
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
        "Centroidal second moments, gross, I_y; I_z",
        "Momentos de inércia centrais, seção bruta, I_y; I_z",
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
    "example": ("A worked look-up", "Exemplo de uso"),
    "step load": (
        "Take the design actions {actions}. The formulas at the head of the chart give {ratios}.",
        "Sejam os esforços de cálculo {actions}. As fórmulas do cabeçalho do ábaco dão {ratios}.",
    ),
    "step ratios": (
        "For the section “{title}”, say that the formulas at the head of the chart give {ratios}.",
        "Para a seção “{title}”, suponha que as fórmulas do cabeçalho do ábaco deem {ratios}.",
    ),
    "step read": (
        "On {chart}, the point lies between the curves {low} and {high}. Divide the gap by eye: ω = {value}.",
        "No ábaco {chart}, o ponto fica entre as curvas {low} e {high}. Divida o intervalo: ω = {value}.",
    ),
    "step reach": (
        "On {chart}, carry the line from zero moment through the point on to the curve: M_Rd/M = {value}.",
        "No ábaco {chart}, prolongue até a curva a reta do momento nulo ao ponto: M_Rd/M = {value}.",
    ),
    "step between": (
        "Interpolate in ν between the two charts: {formula}. The closer the charts, the closer the result.",
        "Interpole em ν entre os dois ábacos: {formula}. Quanto mais próximos os ábacos, menor o erro.",
    ),
    "far apart": (
        "This section changes too fast with N for these two charts. Add loads between them to the rhythm's red, "
        "or take the exact value from rcchart design.",
        "Esta seção varia muito com N entre estes dois ábacos. Acrescente forças intermediárias em red, no "
        "ritmo, ou obtenha o valor exato com rcchart design.",
    ),
    "from the page": ("From the page", "Lido no ábaco"),
    "exact": ("Exact", "Exato"),
    "difference": ("Difference", "Diferença"),
    "checks uls": ("Loads at the ultimate limit state", "Esforços no estado-limite último"),
    "about checks uls": (
        "Solved exactly, not read from the charts. ω and A_s are what equilibrium needs, before the code's "
        "minimums. The other columns are for the installed steel: M_Rd at the same N and in the load's "
        "direction, and the utilisation with N, M_y and M_z scaled together. A dash is no number.",
        "Solução exata, e não leitura dos ábacos. ω e A_s são os que o equilíbrio exige, sem os mínimos da "
        "norma. As demais colunas são da armadura existente: M_Rd com o mesmo N e na direção do esforço, e a "
        "utilização com N, M_y e M_z crescendo juntos. O traço indica que não há valor.",
    ),
    "checks sls": ("Loads in service", "Esforços no estado-limite de serviço"),
    "about checks sls": (
        "With the installed steel, and no tension in the concrete. σ_c is in the most compressed concrete "
        "and σ_s in the most tensioned steel; tension is positive. w_k is 0 where the load does not crack "
        "the section.",
        "Com a armadura existente, sem tração no concreto. σ_c é a do concreto mais comprimido e σ_s a do "
        "aço mais tracionado; tração é positiva. w_k é 0 se o esforço não fissura a seção.",
    ),
    "all carried": (
        "The installed steel carries every load.",
        "A armadura existente resiste a todos os esforços.",
    ),
    "some fail": ("NOT CARRIED: {failed} of {count}.", "NÃO ATENDEM: {failed} de {count}."),
    "governing": (
        "Governing load: {name}, utilisation {share}.",
        "Esforço crítico: {name}, utilização {share}.",
    ),
    "load": ("Load", "Esforço"),
    "utilisation": ("Utilisation", "Utilização"),
    "result": ("Result", "Resultado"),
    "status ok": ("carried", "atende"),
    "status fails": ("FAILS", "NÃO ATENDE"),
    "status unsolved": ("UNSOLVED", "SEM SOLUÇÃO"),
    "status invalid": ("INVALID", "INVÁLIDO"),
    "cracked": ("cracks", "fissura"),
    "uncracked": ("does not crack", "não fissura"),
    "holds for": ("Holds for", "Vale para"),
}
