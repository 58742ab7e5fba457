# The pipe of Gorrochategui, Gutiérrez-Solana and Varona, "Estudio comparativo de métodos
# elasto-plásticos de cálculo de estructuras agrietadas", at 280 °C. The material and the
# geometry are theirs. The 10 mm for valid_to is assumed: they distrust tearing beyond it.
# The reference ratios are from their Table 5, for 24 in. The applied moment is illustrative.
kind: tearing
id: pipe-tearing-hot
title:
  en: Tearing of a cracked stainless pipe at 280 °C
  es: Desgarro de una tubería inoxidable fisurada a 280 °C
document:
  number: FFS-014
  revision: A
  date: 2026-08-03
material:
  name:
    en: Manual metal arc weld in stainless steel
    es: Soldadura por arco manual en acero inoxidable
  family: austenitic_steel
  yield_strength: 353 MPa
  tensile_strength: 488.7 MPa
  elastic_modulus: 181 GPa
  ramberg_osgood:
    alpha: 2.902
    n: 6.49
  j_r:
    initiation: 256.8 kJ/m2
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
loading:
  moment: 6000 kN·m
  temperature: 280 °C
assessment:
  methods: [epri, r6_rev3]
  crack_sizes:
    - angle: 22.5 deg
      reference_ratio: 0.75
    - angle: 45 deg
      reference_ratio: 0.72
    - angle: 90 deg
      reference_ratio: 0.66
