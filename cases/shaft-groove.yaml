# A relief groove in a hoist's shaft, in cold weather. It fails as a crack and passes on its radius.
# Every value is illustrative.
id: shaft-groove
title:
  en: Relief groove in a hoist shaft
  es: Garganta de desahogo en el eje de un cabrestante
document:
  number: FFS-022
  revision: A
  date: 2026-07-01
material:
  name: 42CrMo4, quenched and tempered
  family: ferritic_steel
  yield_strength: 750 MPa
  tensile_strength: 950 MPa
  elastic_modulus: 210 GPa
  yielding: continuous
  toughness:
    mean: 55 MPa√m
    std: 6 MPa√m
    count: 12
    temperature: -20 °C
  critical_distance: {value: 0.015 mm, temperature: -20 °C}
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: bar_groove
  diameter: 80 mm
defect:
  depth: 4 mm
  root_radius: 0.8 mm
loading:
  force: 150 kN
  moment: 16 kN·m
  temperature: -20 °C
assessment:
  failure_line: option1
  required_reserve_factor: 1.25
