# Not acceptable: with no critical distance, the notch can only be assessed as a crack.
# Every value is illustrative. They are typed with decimal commas.
id: compact-specimen
title:
  en: Compact specimen with a saw cut
  es: Probeta compacta con un corte de sierra
document:
  number: FFS-003
  revision: "0"
  date: 2026-05-06
material:
  name: S355J2
  family: ferritic_steel
  yield_strength: 520 MPa
  yielding: discontinuous
  toughness:
    mean: 61,5 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: ct
  width: 50 mm
  thickness: 25 mm
defect:
  depth: 26,5 mm
  root_radius: 0,25 mm
loading:
  force: 31,5 kN
  temperature: -120 °C
