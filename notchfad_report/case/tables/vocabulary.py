"""The English and Spanish words that head each column, in lower case and without accents."""

# Besides each column's own name.
WORDS = {
    "force": "load, failure load, max load, maximum load, fuerza, carga, carga de rotura, "
    "carga maxima, pmax, p max",
    "width": "anchura, ancho",
    "thickness": "espesor",
    "span": "luz, vano, distancia entre apoyos",
    "depth": "crack depth, notch depth, profundidad, profundidad de entalla, a0",
    "length": "longitud",
    "height": "altura",
    "ligament": "ligamento",
    "angle": "angulo",
    "count": "cracks, number of cracks, no of cracks, fisuras, numero de fisuras, no de fisuras, "
    "n de fisuras",
    "front": "frente",
    "diameter": "diametro",
    "hole_diameter": "diametro del agujero",
    "root_radius": "radius, notch radius, rho, radio, radio de entalla, radio de fondo",
    "temperature": "temp, test temperature, temperatura, temperatura de ensayo",
    "toughness": "fracture toughness, tenacidad, tenacidad a fractura, tenacidad aparente, "
    "k, kjc, kic, kmat",
    "j": "jc, j integral, integral j",
    "group": "grupo, material",
    "defect": "id, name, flaw, indication, defect id, defecto, indicacion, nombre, referencia",
    "side": "surface, lado, cara",
    "exclude": "excluded, excluir, excluida, exclusion, descartar, descartada",
    "specimen": "probeta, id, sample, muestra",
    "yield_strength": "limite elastico",
    "tensile_strength": "tension de rotura, resistencia a traccion",
    "elastic_modulus": "modulo de elasticidad, modulo elastico",
    "membrane_stress": "tension de membrana",
    "bending_stress": "tension de flexion",
    "pressure": "presion",
    "moment": "momento",
    "stress": "engineering stress, tensile stress, tension, tension ingenieril",
    "strain": "engineering strain, tensile strain, deformacion, deformacion ingenieril",
    "extension": "alargamiento",
    "true_stress": "tension verdadera",
    "true_strain": "deformacion verdadera",
    "distance": "distancia",
    "position": "posicion",
    "remarks": "observaciones",
    "lr": "l r",
    "elastic_j": "je, j e, j elastic, j elastica",
    "total_j": "j, j total",
    "stress_intensity": "k, ki, k i, factor de intensidad de tensiones",
    "reference_stress": "tension de referencia",
}
# Letters mean different things in each case: B is a thickness and b a ligament.
LETTERS = {
    "force": "P",
    "width": "W",
    "thickness": "B",
    "span": "S",
    "depth": "a",
    "root_radius": "ρ",
    "temperature": "T",
    "elastic_modulus": "E",
}
# These give way to the words above, and count only with a unit that suits the column.
LOOSER_WORDS = {
    "thickness": "wall, wall thickness, wt, w t, thk, t, measured wall, measured thickness, "
    "measured wall thickness, local wall, local thickness, local wall thickness, actual wall, "
    "actual thickness, pared, esp, espesor medido, espesor real, espesor local, espesor de pared",
    "depth": "max depth, maximum depth, peak depth, defect depth, flaw depth, metal loss, "
    "wall loss, prof, prof max, profundidad max, profundidad maxima",
    "length": "crack length, defect length, flaw length, max length, len, long, largo",
    "width": "plate width, component width, anchura de la chapa, ancho de la chapa",
    "outer_diameter": "od, o d, pipe od, outside diameter, external diameter, diametro exterior, "
    "diametro externo",
    "inner_diameter": "inside diameter, internal diameter, bore, diametro interior, "
    "diametro interno",
    "mean_radius": "radio medio",
    "position": "axial position, posicion axial",
    "root_radius": "tip radius, radio de raiz",
    "pressure": "internal pressure, presion interna, presion interior, p",
    "temperature": "service temperature, metal temperature, test temp, temperatura de servicio, t",
    "side": "id od, od id, int ext, ext int, internal external, interior exterior, wall side, "
    "surface location, superficie",
}
SIDES = {
    **dict.fromkeys(("internal", "int", "id", "i d", "inner", "inside", "i"), "internal"),
    **dict.fromkeys(("interior", "interna", "interno"), "internal"),
    **dict.fromkeys(("external", "ext", "od", "o d", "outer", "outside", "e"), "external"),
    **dict.fromkeys(("exterior", "externa", "externo"), "external"),
}
# Whoever writes these may well write six thousand three hundred as 6.300.
SPANISH = (
    r"\b(fuerza|carga|anch|espesor|esp\b|pared|luz|vano|distancia|prof|longitud|largo|altura"
    r"|ligamento|angulo|radio|temperatura|tenacidad|limite|tension|resistencia|modulo|presion"
    r"|momento|deformacion|alargamiento|diametro|probeta|muestra|defecto|grupo|factor de)"
)

# Words of an upper heading that leave the one below it its meaning, as "Insulation" would not.
_ANY = (
    "measured measurement measurements size sizes dimension dimensions geometry data results test "
    "specimen inspection service of the medido medida medidas dimensiones tamano geometria datos "
    "resultados ensayo probeta inspeccion servicio de del la"
)
OVER_A_DEFECT = frozenset(
    f"{_ANY} flaw flaws defect defects feature anomaly indication crack notch metal loss defecto "
    "defectos indicacion fisura entalla".split()
)
OVER_A_COMPONENT = frozenset(
    f"{_ANY} pipe wall shell component load loads loading tubo pared componente carga".split()
)
OF_A_DEFECT = ("depth", "length", "height", "ligament", "angle", "root_radius", "side")
# An inspector's own name for each row, under a heading that is not read as the defect's.
IDENTIFIER = (
    r"((feature|anomaly|defect|indication|ind|item|point|punto|cml|tml|tag|ref)( (id|no|n|number))?"
    r"|no?|num|number|numero)"
)
