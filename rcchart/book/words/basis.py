"""The phrases on assumptions, validity and reading: English, then Brazilian Portuguese."""

PHRASES: dict[str, tuple[str, str]] = {
    "assumptions": ("Assumptions", "Hipóteses"),
    "assume plane": (
        "Plane sections stay plane, bars are fully bonded, and the concrete carries no tension.",
        "As seções permanecem planas, a aderência das barras é perfeita e o concreto não resiste à tração.",
    ),
    "assume limits": (
        "The ultimate limit state (ULS) is the first strain limit that any material reaches. In a fully "
        "compressed section the strain at pivot C is limited too, where the concrete's law has one.",
        "O estado-limite último (ELU) é o primeiro limite de deformação atingido por qualquer material. Na "
        "seção toda comprimida limita-se também a deformação no ponto C, se o diagrama do concreto o define.",
    ),
    "assume factors": (
        "Code: {code}. Enter ULS charts with design actions, already factored. f_cd = f_ck/γ_c; the factors "
        "on the concrete's peak stress, such as 0.85 and η_c, are inside the curves: do not apply them "
        "again.",
        "Norma: {code}. Entre nos ábacos de ELU com esforços de cálculo, já majorados. f_cd = f_ck/γ_c; os "
        "fatores da tensão de pico do concreto, como 0,85 e η_c, já estão nas curvas: não os aplique de "
        "novo.",
    ),
    "assume softening": (
        "A law softens, so the curves show the peak of the load path, which may come before a strain limit.",
        "Há diagrama com amolecimento: as curvas dão o pico da trajetória de equilíbrio, que pode vir antes "
        "de um limite de deformação.",
    ),
    "assume gross": (
        "The concrete that bars displace is not deducted.",
        "Não se desconta o concreto ocupado pelas barras.",
    ),
    "assume net": (
        "The concrete that bars displace is deducted; A_c is still the gross area.",
        "Desconta-se o concreto ocupado pelas barras; A_c continua sendo a área bruta.",
    ),
    "assume rate": (
        "The mechanical steel rate ω scales the bars together and keeps their places and proportions. A_s is "
        "their total area. Fixed bars, tendons and structural steel keep their areas and are not part of ω.",
        "A taxa mecânica de armadura ω varia as barras em conjunto, mantendo posições e proporções. A_s é a "
        "sua área total. Barras fixas, cabos e perfis de aço mantêm suas áreas e não entram em ω.",
    ),
    "assume tendons": (
        "A tendon's prestress is its stress after losses when the concrete beside it has no strain. It is "
        "inside the curves: do not add it to N, M_y or M_z, but do add any secondary moments.",
        "A protensão de um cabo é a sua tensão após as perdas, com deformação nula no concreto vizinho. Ela "
        "já está nas curvas: não a some a N, M_y ou M_z, mas some os efeitos hiperestáticos.",
    ),
    "assume service": (
        "Purple charts are for the serviceability limit state (SLS). They take service actions, and their ν, "
        "μ and ω use f_ck and f_yk.",
        "Os ábacos roxos são do estado-limite de serviço (ELS). Usam esforços de serviço, e seus ν, μ e ω "
        "são definidos com f_ck e f_yk.",
    ),
    "assume origin": (
        "Moments are taken about the origin of the axes in the sketch. h_y and h_z are the overall sides.",
        "Os momentos referem-se à origem dos eixos do croqui. h_y e h_z são as dimensões totais.",
    ),
    "assume scope": (
        "These are charts of a cross-section. Slenderness, minimum moments, shear, torsion, ductility, "
        "minimum and maximum steel, and detailing are not in them.",
        "Os ábacos são da seção transversal. Não incluem esbeltez, momentos mínimos, força cortante, torção, "
        "dutilidade, armaduras mínima e máxima nem detalhamento.",
    ),
    "responsibility": (
        "The engineer answers for the design, and for checking that these charts apply to it.",
        "O engenheiro responde pelo projeto e por verificar que estes ábacos se aplicam a ele.",
    ),
    "validity": ("Where the dimensionless curves hold", "Validade das curvas adimensionais"),
    "valid shapes": (
        "The ULS curves in ν, μ and ω hold for any section made from the charted one by stretching it, bars' "
        "places included, along y and along z, each by its own factor. So d′_y/h_y, d′_z/h_z, the "
        "proportions of the outline and each bar's share of A_s must be the same.",
        "As curvas de ELU em ν, μ e ω valem para toda seção obtida da desenhada ao esticá-la, com as "
        "posições das barras, segundo y e segundo z, cada qual com seu fator. Logo d′_y/h_y, d′_z/h_z, as "
        "proporções do contorno e a parcela de A_s de cada barra devem ser as mesmas.",
    ),
    "valid scales": (
        "The scales in kN, kN·m and lengths, and A_s, are for the charted section and grades alone.",
        "As escalas em kN, kN·m e comprimentos, e A_s, valem só para a seção e os materiais desenhados.",
    ),
    "valid direction": (
        "Stretching turns a direction α, unless it lies along an axis. On another section, a brown chart "
        "holds for the same ratio of μ_y to μ_z.",
        "Esticar a seção gira a direção α, salvo sobre os eixos. Em outra seção, o ábaco marrom vale para a "
        "mesma razão entre μ_y e μ_z.",
    ),
    "valid grades": (
        "They hold for concretes C{low} to C{high}, which share one law under this code, with the same steel "
        "grade and partial factor.",
        "Valem para os concretos C{low} a C{high}, que têm o mesmo diagrama nesta norma, com o mesmo aço e o "
        "mesmo γ_s.",
    ),
    "valid one grade": (
        "They hold only for this concrete and this steel: another grade has another law.",
        "Valem apenas para este concreto e este aço: outra classe tem outro diagrama.",
    ),
    "valid as headed": (
        "They hold for the concretes that the selection table gives, with the same steel grade and partial "
        "factor. Grades outside a chart's range have another law.",
        "Valem para os concretos indicados na tabela de seleção, com o mesmo aço e o mesmo γ_s. Classes fora "
        "do intervalo de um ábaco têm outro diagrama.",
    ),
    "valid here": (
        "Use the curves only for the charted section and grades, because of {reasons}.",
        "Use as curvas apenas para a seção e os materiais desenhados, por causa de: {reasons}.",
    ),
    "tie fixed bars": ("bars that ω does not scale", "barras que não variam com ω"),
    "tie tendons": ("tendons, which ω does not scale", "cabos, que não variam com ω"),
    "tie profiles": ("structural steel, which ω does not scale", "perfis de aço, que não variam com ω"),
    "tie deducted bars": (
        "the deducted concrete, whose share at one ω depends on the grades",
        "concreto descontado, cuja parcela para um mesmo ω depende dos materiais",
    ),
    "tie concretes": (
        "the ratio between the concretes' strengths",
        "razão entre as resistências dos concretos",
    ),
    "tie law": (
        "a concrete law whose shape depends on the grade",
        "diagrama do concreto que depende da classe",
    ),
    "valid service": (
        "Purple charts hold only for the charted section: they depend on the moduli, the tensile strength "
        "and the size of the bars.",
        "Os ábacos roxos valem apenas para a seção desenhada: dependem dos módulos de elasticidade, da "
        "resistência à tração e do diâmetro das barras.",
    ),
    "reading": ("How to read the charts", "Como ler os ábacos"),
    "read scales": (
        "The lower and left scales are dimensionless, and the grid follows them. The upper and right scales "
        "give the same axes in this section's units. The section carries a load that lies inside the curve "
        "of its ω. An e-chart is its m-chart with e_y = −M_z/N and e_z = M_y/N for axes.",
        "As escalas inferior e esquerda são adimensionais, e a malha as acompanha. A superior e a direita "
        "dão os mesmos eixos nas unidades desta seção. A seção resiste ao esforço que fica dentro da curva "
        "do seu ω. O ábaco de excentricidades é o de momentos com os eixos e_y = −M_z/N e e_z = M_y/N.",
    ),
    "read dimensionless": (
        "Make the actions dimensionless with the formulas at the head of the chart, read ω, and take A_s = "
        "ω·A_c·f_cd/f_yd. The section carries a load that lies inside the curve of its ω.",
        "Reduza os esforços com as fórmulas do cabeçalho, leia ω e adote A_s = ω·A_c·f_cd/f_yd. A seção "
        "resiste ao esforço que fica dentro da curva do seu ω.",
    ),
    "read pink": (
        "for design in biaxial bending. Take the chart of your N, or the two on either side, and read ω.",
        "para dimensionar à flexão oblíqua. Tome o ábaco do seu N, ou os dois vizinhos, e leia ω.",
    ),
    "read red": (
        "for a known ω, how the resisting moments change with compression.",
        "para um ω conhecido, como os momentos resistentes variam com a compressão.",
    ),
    "read green": (
        "for a known ω, how the resisting moments change with tension.",
        "para um ω conhecido, como os momentos resistentes variam com a tração.",
    ),
    "read brown": (
        "for any N, where the eccentricity lies along α, measured from +y toward +z. Read ω and the domain.",
        "para qualquer N, com a excentricidade na direção α, medida de +y para +z. Leia ω e o domínio.",
    ),
    "read purple": (
        "for service actions. Read the strain level, and on the next chart stresses and crack widths.",
        "para esforços de serviço. Leia o nível de deformação e, no ábaco seguinte, tensões e fissuras.",
    ),
    "read slate": (
        "for bending with no axial load, as prestress and bond vary. Read ω, or the tendon rate ω_p.",
        "para flexão sem força normal, variando protensão e aderência. Leia ω ou a taxa ω_p dos cabos.",
    ),
    "read laws": (
        "where another concrete law would promise more than the section's own.",
        "onde outro diagrama do concreto prometeria mais do que o da seção.",
    ),
}
