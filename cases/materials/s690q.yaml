name: S690Q
family: ferritic_steel
yield_strength: 900 MPa
tensile_strength: 990 MPa
elastic_modulus: 210 GPa
toughness:
  mean: 80 MPa√m
  std: 10 MPa√m
critical_distance: 0.0123 mm
source:
  en: >-
    Critical distance from Cicero et al., “Análisis del efecto entalla en la curva de transición
    dúctil-frágil del acero S690Q”. The other values are illustrative.
  es: >-
    Distancia crítica tomada de Cicero et al., «Análisis del efecto entalla en la curva de
    transición dúctil-frágil del acero S690Q». Los demás valores son ilustrativos.
