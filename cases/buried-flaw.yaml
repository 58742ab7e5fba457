# An embedded crack, with toughness estimated from Charpy tests. Every value is illustrative.
id: buried-flaw
title:
  en: Lack of fusion inside a flange
  es: Falta de fusión en el interior de un ala
document:
  number: FFS-008
  revision: A
  date: 2026-07-01
material:
  name: S275JR
  family: ferritic_steel
  yield_strength: 300 MPa
  tensile_strength: 440 MPa
  yielding: continuous
  toughness:
    charpy:
      t27j: -20 °C
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: embedded_plate
  width: 400 mm
  thickness: 25 mm
defect:
  height: 6 mm
  length: 30 mm
  ligament: 5 mm
  root_radius: 0 mm
loading:
  membrane_stress: 100 MPa
  bending_stress: 50 MPa
  temperature: 0 °C
assessment:
  failure_line: r6_rev3
