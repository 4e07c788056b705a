"""The phrases of the chart pages: English, then Brazilian Portuguese."""

PHRASES: dict[str, tuple[str, str]] = {
    "pink": ("Pink", "Rosa"),
    "red": ("Red", "Vermelho"),
    "green": ("Green", "Verde"),
    "brown": ("Brown", "Marrom"),
    "purple": ("Purple", "Roxo"),
    "slate": ("Slate", "Ardósia"),
    "laws": ("Laws", "Leis"),
    "about pink": (
        "biaxial bending at one axial load, a curve for each ω",
        "flexão oblíqua sob uma força normal, uma curva para cada ω",
    ),
    "about red": (
        "biaxial bending at one ω, a curve for each compression",
        "flexão oblíqua para um ω, uma curva para cada força de compressão",
    ),
    "about green": (
        "biaxial bending at one ω, a curve for each tension",
        "flexão oblíqua para um ω, uma curva para cada força de tração",
    ),
    "about brown": (
        "N against M in one direction, a curve for each ω",
        "flexão composta em uma direção, uma curva para cada ω",
    ),
    "about purple": (
        "service states at one axial load and one ω",
        "estados de serviço para uma força normal e um ω",
    ),
    "about slate": (
        "bending at each level of prestress and of bond",
        "flexão para cada nível de protensão e de aderência",
    ),
    "about laws": (
        "other concrete laws laid over the section's own",
        "outros diagramas do concreto sobre o da seção",
    ),
    "uls": ("ULS", "ELU"),
    "sls": ("SLS", "ELS"),
    "m-chart": ("m-chart", "ábaco de momentos"),
    "e-chart": ("e-chart", "ábaco de excentricidades"),
    "n-m chart": ("N–M chart", "ábaco N–M"),
    "red load": ("red load (compression)", "carga vermelha (compressão)"),
    "blue load": ("blue load (no axial force)", "carga azul (sem força normal)"),
    "green load": ("green load (tension)", "carga verde (tração)"),
    "four loads": ("one axial load in each quadrant", "uma força normal em cada quadrante"),
    "kernel omega": ("curves of the steel rate ω", "curvas da taxa mecânica de armadura ω"),
    "kernel tendon_rate": ("curves of the tendon rate ω_p", "curvas da taxa de armadura ativa ω_p"),
    "kernel load": ("curves of the axial load ν", "curvas da força normal reduzida ν"),
    "kernel level": ("curves of the service level", "curvas do nível de serviço"),
    "kernel checks": ("stresses and cracking", "tensões e fissuração"),
    "kernel single": ("the section's one resisting curve", "a única curva resistente da seção"),
    "resistance": ("resistance", "resistência"),
    "by omega": ("curves of ω", "curvas de ω"),
    "by tendon_rate": ("curves of ω_p", "curvas de ω_p"),
    "prestress level": ("prestress {value} %", "protensão {value} %"),
    "bond level": ("bond {value}", "aderência {value}"),
    "note quadrant": (
        "The section is symmetric about both axes: enter with the absolute values.",
        "A seção é simétrica em relação aos dois eixos: entre com os valores absolutos.",
    ),
    "note half": (
        "By symmetry the sign of {axis} does not matter: enter with its absolute value.",
        "Por simetria, o sinal de {axis} não importa: entre com o valor absoluto.",
    ),
    "note turn": (
        "By symmetry, where {axis} is negative, change the signs of both coordinates.",
        "Por simetria, se {axis} for negativo, troque o sinal das duas coordenadas.",
    ),
    "note direction": (
        "M = M_y·sin α − M_z·cos α. Only for loads whose eccentricity lies along α: M_y·cos α + M_z·sin α = "
        "0.",
        "M = M_y·sen α − M_z·cos α. Só para excentricidade na direção α: M_y·cos α + M_z·sen α = 0.",
    ),
    "note one moment": ("Only for loads with {other} = 0.", "Só para esforços com {other} = 0."),
    "brown depth": ("h = 1/√(cos²α/h_y² + sin²α/h_z²)", "h = 1/√(cos²α/h_y² + sen²α/h_z²)"),
    "note domains": (
        "Dashed lines part the strain domains D1 to D5.",
        "As linhas tracejadas separam os domínios de deformação D1 a D5.",
    ),
    "note domain names": ("D1 to D5 are the strain domains.", "D1 a D5 são os domínios de deformação."),
    "as built": ("the steel as installed", "armadura existente"),
    "note missing": (
        "No curve for {values}: the axial load is at or past the section's capacity.",
        "Sem curva para {values}: a força normal atinge ou excede a capacidade da seção.",
    ),
    "note off line": (
        "No curve for {values}: no load along this direction is carried.",
        "Sem curva para {values}: nenhum esforço nesta direção é resistido.",
    ),
    "note bond": (
        "The bond level multiplies the strain that a tendon takes from the concrete: 1 is bonded, 0 a "
        "constant force. The prestress level multiplies the specified prestress.",
        "O nível de aderência multiplica a deformação que o cabo recebe do concreto: 1 é aderente, 0 é força "
        "constante. O nível de protensão multiplica a protensão especificada.",
    ),
    "note levels": (
        "A level is a share of the ultimate strain plane. Inside its curve the concrete shortens by less "
        "than ε_c and the steel stretches by less than ε_s, in ‰.",
        "O nível é uma fração do plano último de deformações. Dentro da sua curva, o concreto encurta menos "
        "que ε_c e o aço se alonga menos que ε_s, em ‰.",
    ),
    "note checks": (
        "Stresses and crack widths are those of the cracked section, with no tension in the concrete. A load "
        "meets a check where it lies inside that curve.",
        "Tensões e aberturas de fissuras são as da seção fissurada (estádio II), sem tração no concreto. O "
        "esforço atende à verificação se fica dentro da curva.",
    ),
    "note no check": (
        "No curve for {values}: at this axial load it is either exceeded at any moment, or never reached.",
        "Sem curva para {values}: com esta força normal, ou se excede com qualquer momento, ou nunca se "
        "atinge.",
    ),
    "note open": (
        "An open curve stops at a strain limit, where structural steel yields or, for w_k, where a bar does.",
        "Uma curva aberta termina na deformação última, no escoamento do perfil ou, para w_k, no da barra.",
    ),
    "level": ("Level", "Nível"),
    "bar_stress": ("stress in the most tensioned bar, MPa", "tensão na barra mais tracionada, MPa"),
    "steel_stress": ("tension in the structural steel, MPa", "tração no aço estrutural, MPa"),
    "concrete_stress": ("greatest concrete compression", "máxima compressão no concreto"),
    "decompression": ("decompression", "descompressão"),
    "cracking": ("first cracking", "formação de fissuras"),
    "crack_width": ("crack width, mm", "abertura de fissuras, mm"),
    "mark here": ("load of this chart", "esforço deste ábaco"),
    "mark near": (
        "load whose N lies between this chart and the next or the one before: interpolate",
        "esforço com N entre este ábaco e o vizinho: interpole",
    ),
    "note off": ("Loads beyond the frame: {names}.", "Esforços fora do quadro: {names}."),
    "and more": ("{names} and {count} more", "{names} e mais {count}"),
    "error": (
        "Curves within {error} % of their size from the exact ones",
        "Curvas a menos de {error} % do seu tamanho das exatas",
    ),
    "no charts": (
        "No chart of this family has a curve: its loads are past the section's capacity.",
        "Nenhum ábaco desta família tem curvas: as forças normais excedem a capacidade da seção.",
    ),
    "senses": (
        "N > 0 compresses; M_y > 0 compresses the top (+z), and M_z > 0 the left (−y).",
        "N > 0 comprime; M_y > 0 comprime o topo (+z), e M_z > 0, a esquerda (−y).",
    ),
    "grade range": ("C{low} to C{high}", "C{low} a C{high}"),
    "as installed": ("Installed: {values}", "Armadura existente: {values}"),
    "bar count": ("{count} bars", "{count} barras"),
    "law parabola-rectangle": ("parabola-rectangle", "parábola-retângulo"),
    "law block": ("rectangular block", "diagrama retangular"),
    "law sargin": ("Sargin", "Sargin"),
    "law hognestad": ("Hognestad", "Hognestad"),
    "law elastic-plastic": ("elastic-plastic", "elastoplástico"),
    "law hardening": ("bilinear", "bilinear"),
    "law points": ("given by points", "dado por pontos"),
    "law": ("Other law", "Outro diagrama"),
    "excess": ("Most on the unsafe side", "Máximo contra a segurança"),
    "never unsafe": ("nowhere", "em nenhum ponto"),
    "note excess": (
        "The excess is how much more load the other law carries than the section's own, N and M scaled "
        "together.",
        "O excesso é quanto o outro diagrama resiste a mais que o da seção, com N e M crescendo juntos.",
    ),
    "peak": ("peak: {y} at {x}", "pico: {y} em {x}"),
}
