# An inner circumferential flaw that fails by collapse. Every value is illustrative.
id: girth-weld
title:
  en: Root groove in a girth weld
  es: Ranura en la raíz de una soldadura circunferencial
document:
  number: FFS-011
  revision: A
  date: 2026-07-01
material:
  name: X52
  family: ferritic_steel
  yield_strength: 360 MPa
  toughness:
    mean: 150 MPa√m
    std: 18 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: cylinder_circumferential_surface
  outer_diameter: 440 mm
  thickness: 20 mm
defect:
  side: internal
  depth: 8 mm
  length: 40 mm
  root_radius: 0.5 mm
loading:
  pressure: 15 MPa
  moment: 700 kN·m
  bending_stress: 30 MPa
