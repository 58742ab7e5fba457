# Tensile tests. The form is that of ../references.yaml. The record is invented.
references:
- equation: curve.true_strain
  values: [[0.12, "0.1133"]]
- equation: curve.true_stress
  values: [[540, 0.12, "604.8"]]
- equation: tensile.stress
  values: [[27300, 78.5, "347.8"]]
- equation: tensile.strain
  values: [[1.7, 80, "0.02125"]]
- equation: tensile.hollomon
  values: [[820, 0.06, 0.14, "553.0"]]
- equation: tensile.offset
  values: [["0.002000"]]
- equation: tensile.proof_ratio
  values: [[207000, 0.002, 400, "2.035"]]
- equation: tensile.option2_at_yield
  values: [[2.035, "0.6622"]]
- about:
    en: The properties and hardening laws of a record of force and extension
    es: Las propiedades y leyes de endurecimiento de un registro de fuerza y alargamiento
  case:
    id: tensile-record
    kind: campaign
    material:
      family: ferritic_steel
      tensile_test:
        area: 50 mm2
        gauge_length: 50 mm
        curve:
        - {force: 2 kN, extension: 0.0148 mm}
        - {force: 5 kN, extension: 0.0292 mm}
        - {force: 7 kN, extension: 0.0381 mm}
        - {force: 9 kN, extension: 0.0488 mm}
        - {force: 10.5 kN, extension: 0.0554 mm}
        - {force: 15 kN, extension: 0.0775 mm}
        - {force: 19 kN, extension: 0.118 mm}
        - {force: 20.5 kN, extension: 0.185 mm}
        - {force: 21.4 kN, extension: 0.29 mm}
        - {force: 22.8 kN, extension: 0.65 mm}
        - {force: 24.6 kN, extension: 1.6 mm}
        - {force: 26.2 kN, extension: 3.4 mm}
        - {force: 27.3 kN, extension: 6 mm}
        - {force: 26.1 kN, extension: 9 mm}
  results:
    steps.tensile.strength: "546.0"
    steps.tensile.modulus: "206670"
    steps.tensile.straightness: "0.9985"
    steps.tensile.proof_stress: "413.4"
    steps.tensile.ramberg_alpha: "1.589"
    steps.tensile.ramberg_exponent: "9.583"
    steps.tensile.hollomon_strength: "773.4"
    steps.tensile.hollomon_exponent: "0.1163"
