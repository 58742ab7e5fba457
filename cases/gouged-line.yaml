# A gouge along the outside of an X65 line pipe, whose only toughness data are the upper-shelf
# Charpy energies of its certificate. The gouge is assessed without any dent: a gouge in a dent is
# far more severe, and this program does not assess it. No L is known for this steel, so the gouge
# is assessed as a crack. Every value is illustrative.
id: gouged-line
title:
  en: Gouge with no dent in an X65 line pipe
  es: Arañazo sin abolladura en una tubería de acero X65
document:
  number: FFS-020
  revision: A
  date: 2026-10-05
material:
  name: X65
  family: ferritic_steel
  yield_strength: 450 MPa
  tensile_strength: 535 MPa
  elastic_modulus: 207 GPa
  toughness:
    charpy:
      energy: 100 J
      temperature: 0 °C
      shelf: upper
  source:
    en: Illustrative values, of the order of those of the grade. None was measured.
    es: Valores ilustrativos, del orden de los propios del grado. Ninguno se ha medido.
component:
  geometry: cylinder_axial_surface
  outer_diameter: 610 mm
  thickness: 12.7 mm
  source: {en: Illustrative values., es: Valores ilustrativos.}
defect:
  side: external
  depth: 2.5 mm
  length: 50 mm
  root_radius: 0.5 mm
  source:
    en: >-
      Illustrative values. The gouge is assessed without any dent, and its depth includes any
      hardened or cracked layer under it.
    es: >-
      Valores ilustrativos. El arañazo se evalúa sin abolladura, y su profundidad incluye toda capa
      endurecida o fisurada que haya debajo.
loading:
  pressure: 100 barg
  temperature: 10 °C
  source: {en: Illustrative values., es: Valores ilustrativos.}
assessment:
  failure_line: option1
