# The 33 tests of J.D. Fuentes, S. Cicero, F.T. Ibáñez-Gutiérrez and I. Procopio, "Uso de la Opción 1
# del Diagrama de Fallo propuesto por la British Standard 7910 en materiales poliméricos y
# compuestos". Loads, thicknesses and tensile properties are theirs. The width, span and crack
# depth are assumed, as the text does not give them.
kind: campaign
id: non-metals
title:
  en: Option 1 on polymers and composites
  es: La Opción 1 en polímeros y materiales compuestos
document:
  number: LAB-001
  revision: A
  date: 2026-09-07
tests: data/non-metals.csv
material:
  yielding: continuous
  source:
    en: Fuentes, Cicero, Ibáñez-Gutiérrez and Procopio, Tables 1 and 2
    es: Fuentes, Cicero, Ibáñez-Gutiérrez y Procopio, tablas 1 y 2
groups:
  - name: PMMA
    family: pmma
    yield_strength: 48.5 MPa
    tensile_strength: 72 MPa
    elastic_modulus: 3.4 GPa
  - name: PA6
    family: polymer
    yield_strength: 54.2 MPa
    tensile_strength: 54.2 MPa
    elastic_modulus: 2.9 GPa
  - name: SGFR-PA6 (5)
    family: composite
    yield_strength: 66.9 MPa
    tensile_strength: 72.1 MPa
    elastic_modulus: 3.3 GPa
  - name: SGFR-PA6 (10)
    family: composite
    yield_strength: 70.2 MPa
    tensile_strength: 78.2 MPa
    elastic_modulus: 3.6 GPa
  - name: SGFR-PA6 (30)
    family: composite
    yield_strength: 105.4 MPa
    tensile_strength: 128 MPa
    elastic_modulus: 6.5 GPa
  - name: SGFR-PA6 (50)
    family: composite
    yield_strength: 161.2 MPa
    tensile_strength: 192.8 MPa
    elastic_modulus: 12.6 GPa
  - name: SGFR-PA6 (10) (2)
    family: composite
    yield_strength: 29.4 MPa
    tensile_strength: 63.15 MPa
    elastic_modulus: 2.0 GPa
component:
  geometry: senb
  width: 10 mm
  span: 40 mm
  source: {en: Assumed dimensions, es: Dimensiones supuestas}
defect:
  depth: 5 mm
  root_radius: 0 mm
  source: {en: Assumed depth, es: Profundidad supuesta}
assessment:
  failure_line: option1
