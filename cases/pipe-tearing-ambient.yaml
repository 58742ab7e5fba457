# The pipe of Gorrochategui, Gutiérrez-Solana and Varona, "Estudio comparativo de métodos
# elasto-plásticos de cálculo de estructuras agrietadas", at room temperature. The material and the
# geometry are theirs. The 10 mm for valid_to is assumed: they distrust tearing beyond it.
# No load is applied, so there is no verdict.
kind: tearing
id: pipe-tearing-ambient
title:
  en: Tearing of a cracked stainless pipe at room temperature
  es: Desgarro de una tubería inoxidable fisurada a temperatura ambiente
document:
  number: FFS-015
  revision: A
  date: 2026-08-03
material:
  name:
    en: Manual metal arc weld in stainless steel
    es: Soldadura por arco manual en acero inoxidable
  family: austenitic_steel
  yield_strength: 441.5 MPa
  tensile_strength: 698.2 MPa
  elastic_modulus: 201.2 GPa
  ramberg_osgood:
    alpha: 10.914
    n: 3.39
  j_r:
    initiation: 230.5 kJ/m2
    coefficient: 511.39 kJ/m2
    exponent: 0.6363
    valid_to: 10 mm
  source:
    en: Gorrochategui, Gutiérrez-Solana and Varona, Tables 1 and 2. The curve's limit is assumed.
    es: Gorrochategui, Gutiérrez-Solana y Varona, tablas 1 y 2. El límite de la curva es un valor supuesto.
component:
  geometry: pipe_through_wall
  mean_radius: 595 mm
  thickness: 30 mm
defect:
  angle: 90 deg
assessment:
  methods: [epri, r6_rev3]
  crack_sizes:
    - angle: 22.5 deg
    - angle: 45 deg
    - angle: 90 deg
