# What `notchfad validate` and the tests check. No expected value comes from this program.
# An `equation` entry calls one equation; a `case` entry runs a whole case and looks up a path in
# its record, or `steps.<equation>@<mark>`. The `basis` is `independent` unless given.
# Its `files` are any others that the case names.
# A value is held to half a unit of its last digit, unless a `tolerance` or a
# `relative_tolerance` is given.
title: {en: Verification dossier, es: Expediente de verificación}

steel: &steel
  family: ferritic_steel
  yield_strength: 400 MPa
  toughness: {characteristic: 100 MPa√m}

references:
- about:
    en: Tearing of a pipe at 280 °C, by EPRI (method 1, Table 3) and R6 (method 2, Table 4), for cracks of 22.5°, 45° and 90°
    es: Desgarro de una tubería a 280 °C, por EPRI (método 1, tabla 3) y R6 (método 2, tabla 4), con fisuras de 22,5°, 45° y 90°
  basis: published
  source: epri_vs_r6
  tolerance: 0.03
  case:
    id: pipe-hot
    kind: tearing
    material:
      family: austenitic_steel
      yield_strength: 353 MPa
      tensile_strength: 488.7 MPa
      elastic_modulus: 181 GPa
      ramberg_osgood: {alpha: 2.902, n: 6.49}
      j_r: {initiation: 256.8 kJ/m2, coefficient: 511.39 kJ/m2, exponent: 0.6363, valid_to: 10 mm}
    component: {geometry: pipe_through_wall, mean_radius: 595 mm, thickness: 30 mm}
    defect: {angle: 90 deg}
    assessment:
      crack_sizes: [{angle: 22.5 deg}, {angle: 45 deg}, {angle: 90 deg}]
  results:
    comparison.0.methods.0.maximum_over_plain: "0.90"
    comparison.0.methods.0.initiation_over_limit: "0.62"
    comparison.1.methods.0.maximum_over_plain: "0.74"
    comparison.1.methods.0.initiation_over_limit: "0.47"
    comparison.2.methods.0.maximum_over_plain: "0.51"
    comparison.2.methods.0.initiation_over_limit: "0.35"
    comparison.0.methods.1.maximum_over_plain: "0.98"
    comparison.0.methods.1.initiation_over_limit: "0.70"
    comparison.1.methods.1.maximum_over_plain: "0.80"
    comparison.1.methods.1.initiation_over_limit: "0.50"
    comparison.2.methods.1.maximum_over_plain: "0.53"
    comparison.2.methods.1.initiation_over_limit: "0.37"
- about:
    en: Tearing of a pipe at room temperature, by EPRI (method 1, Table 3) and R6 (method 2, Table 4), for cracks of 22.5°, 45° and 90°
    es: Desgarro de una tubería a temperatura ambiente, por EPRI (método 1, tabla 3) y R6 (método 2, tabla 4), con fisuras de 22,5°, 45° y 90°
  basis: published
  source: epri_vs_r6
  tolerance: 0.03
  case:
    id: pipe-ambient
    kind: tearing
    material:
      family: austenitic_steel
      yield_strength: 441.5 MPa
      tensile_strength: 698.2 MPa
      elastic_modulus: 201.2 GPa
      ramberg_osgood: {alpha: 10.914, n: 3.39}
      j_r: {initiation: 230.5 kJ/m2, coefficient: 511.39 kJ/m2, exponent: 0.6363, valid_to: 10 mm}
    component: {geometry: pipe_through_wall, mean_radius: 595 mm, thickness: 30 mm}
    defect: {angle: 90 deg}
    assessment:
      crack_sizes: [{angle: 22.5 deg}, {angle: 45 deg}, {angle: 90 deg}]
  results:
    comparison.0.methods.0.maximum_over_plain: "0.68"
    comparison.0.methods.0.initiation_over_limit: "0.37"
    comparison.1.methods.0.maximum_over_plain: "0.53"
    comparison.1.methods.0.initiation_over_limit: "0.30"
    comparison.2.methods.0.maximum_over_plain: "0.36"
    comparison.2.methods.0.initiation_over_limit: "0.25"
    comparison.0.methods.1.maximum_over_plain: "0.95"
    comparison.0.methods.1.initiation_over_limit: "0.57"
    comparison.1.methods.1.maximum_over_plain: "0.77"
    comparison.1.methods.1.initiation_over_limit: "0.40"
    comparison.2.methods.1.maximum_over_plain: "0.50"
    comparison.2.methods.1.initiation_over_limit: "0.29"
- about:
    en: The authors' 33 tests, none of them unsafe. Width, span and depth are assumed; the lowest factor is an independent calculation
    es: Los 33 ensayos de los autores, ninguno inseguro. Anchura, luz y profundidad son supuestas; el factor mínimo es un cálculo independiente
  basis: published
  source: option1_non_metals
  case:
    id: non-metals
    kind: campaign
    material: {yielding: continuous}
    groups:
      - {name: PMMA, family: pmma, yield_strength: 48.5 MPa, tensile_strength: 72 MPa, elastic_modulus: 3.4 GPa}
      - {name: PA6, family: polymer, yield_strength: 54.2 MPa, tensile_strength: 54.2 MPa, elastic_modulus: 2.9 GPa}
      - {name: SGFR-PA6 (5), family: composite, yield_strength: 66.9 MPa, tensile_strength: 72.1 MPa, elastic_modulus: 3.3 GPa}
      - {name: SGFR-PA6 (10), family: composite, yield_strength: 70.2 MPa, tensile_strength: 78.2 MPa, elastic_modulus: 3.6 GPa}
      - {name: SGFR-PA6 (30), family: composite, yield_strength: 105.4 MPa, tensile_strength: 128 MPa, elastic_modulus: 6.5 GPa}
      - {name: SGFR-PA6 (50), family: composite, yield_strength: 161.2 MPa, tensile_strength: 192.8 MPa, elastic_modulus: 12.6 GPa}
      - {name: SGFR-PA6 (10) (2), family: composite, yield_strength: 29.4 MPa, tensile_strength: 63.15 MPa, elastic_modulus: 2.0 GPa}
    component: {geometry: senb, width: 10 mm, span: 40 mm}
    defect: {depth: 5 mm, root_radius: 0 mm}
    assessment: {failure_line: option1}
    tests:
      - {group: PMMA, thickness: 5 mm, force: 130.0 N}
      - {group: PMMA, thickness: 5 mm, force: 83.0 N}
      - {group: PMMA, thickness: 5 mm, force: 131.2 N}
      - {group: PA6, thickness: 4 mm, force: 92.0 N}
      - {group: PA6, thickness: 4 mm, force: 66.2 N}
      - {group: PA6, thickness: 4 mm, force: 110.5 N}
      - {group: PA6, thickness: 4 mm, force: 93.2 N}
      - {group: PA6, thickness: 4 mm, force: 83.1 N}
      - {group: SGFR-PA6 (5), thickness: 4 mm, force: 100.5 N}
      - {group: SGFR-PA6 (5), thickness: 4 mm, force: 69.6 N}
      - {group: SGFR-PA6 (5), thickness: 4 mm, force: 73.3 N}
      - {group: SGFR-PA6 (5), thickness: 4 mm, force: 72.0 N}
      - {group: SGFR-PA6 (5), thickness: 4 mm, force: 69.0 N}
      - {group: SGFR-PA6 (10), thickness: 4 mm, force: 117.5 N}
      - {group: SGFR-PA6 (10), thickness: 4 mm, force: 107.2 N}
      - {group: SGFR-PA6 (10), thickness: 4 mm, force: 70.2 N}
      - {group: SGFR-PA6 (10), thickness: 4 mm, force: 76.7 N}
      - {group: SGFR-PA6 (10), thickness: 4 mm, force: 95.9 N}
      - {group: SGFR-PA6 (30), thickness: 4 mm, force: 253.5 N}
      - {group: SGFR-PA6 (30), thickness: 4 mm, force: 195.5 N}
      - {group: SGFR-PA6 (30), thickness: 4 mm, force: 195.7 N}
      - {group: SGFR-PA6 (30), thickness: 4 mm, force: 171.7 N}
      - {group: SGFR-PA6 (30), thickness: 4 mm, force: 180.1 N}
      - {group: SGFR-PA6 (50), thickness: 4 mm, force: 348.7 N}
      - {group: SGFR-PA6 (50), thickness: 4 mm, force: 351.8 N}
      - {group: SGFR-PA6 (50), thickness: 4 mm, force: 331.8 N}
      - {group: SGFR-PA6 (50), thickness: 4 mm, force: 346.4 N}
      - {group: SGFR-PA6 (50), thickness: 4 mm, force: 369.4 N}
      - {group: SGFR-PA6 (10) (2), thickness: 4 mm, force: 157.9 N}
      - {group: SGFR-PA6 (10) (2), thickness: 4 mm, force: 160.7 N}
      - {group: SGFR-PA6 (10) (2), thickness: 4 mm, force: 173.8 N}
      - {group: SGFR-PA6 (10) (2), thickness: 4 mm, force: 161.1 N}
      - {group: SGFR-PA6 (10) (2), thickness: 4 mm, force: 188.1 N}
  results:
    spreads.0.unsafe: "0"
    spreads.0.lowest: "1.09"
- about:
    en: A notched bend bar, tiers 1 to 3
    es: Barra entallada a flexión, métodos 1 a 3
  case:
    id: bar
    material:
      family: ferritic_steel
      yield_strength: 900 MPa
      toughness: {mean: 80 MPa√m, std: 10 MPa√m}
      critical_distance: 0.0123 mm
    component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
    defect: {depth: 15 mm, root_radius: 0.5 mm}
    loading: {force: 24 kN}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "98.3805"
    tiers.0.lr: "0.6868"
    tiers.0.line: "0.8995"
    tiers.0.toughness: "63.55"
    tiers.0.kr: "1.5481"
    tiers.0.reserve_factor: "0.6186"
    tiers.1.toughness: "212.3236"
    tiers.1.kr: "0.4634"
    tiers.1.reserve_factor: "1.4560"
    tiers.2.toughness: "101.6985"
    tiers.2.kr: "0.9674"
    tiers.2.reserve_factor: "0.9403"
- about:
    en: Low constraint, with α and m
    es: Bajo confinamiento, con α y m
  case:
    id: flange
    material:
      family: ferritic_steel
      yield_strength: 500 MPa
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0.2 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
  results:
    tiers.0.reserve_factor: "0.6215"
    tiers.1.reserve_factor: "0.8545"
    tiers.2.reserve_factor: "0.5963"
    tiers.3.toughness: "109.1776"
    tiers.3.reserve_factor: "1.3666"
- about:
    en: A point between the lines with and without a plateau
    es: Punto entre las líneas con y sin escalón de cedencia
  case:
    id: plateau
    material:
      family: ferritic_steel
      yield_strength: 250 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 237.5 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none}
  results:
    tiers.0.reserve_factor: "1.048"
    warnings.0.value: "0.916"
- about:
    en: Option 1, continuous yielding
    es: Opción 1, sin escalón de cedencia
  case:
    id: option1-continuous-200
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 200 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.9375"
    lr_max: "1.1875"
- about:
    en: Option 1, continuous yielding
    es: Opción 1, sin escalón de cedencia
  case:
    id: option1-continuous-400
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 400 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.5856"
- about:
    en: Option 1, continuous yielding
    es: Opción 1, sin escalón de cedencia
  case:
    id: option1-continuous-440
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 440 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.3430"
- about:
    en: Option 1, discontinuous yielding
    es: Opción 1, con escalón de cedencia
  case:
    id: option1-discontinuous-200
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 200 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.9428"
    steps.line.luders_strain: "0.0225"
    steps.line.plateau_length: "12.644"
- about:
    en: Option 1, discontinuous yielding
    es: Opción 1, con escalón de cedencia
  case:
    id: option1-discontinuous-400
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 400 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.2808"
- about:
    en: Option 1, discontinuous yielding
    es: Opción 1, con escalón de cedencia
  case:
    id: option1-discontinuous-440
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 440 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    tiers.0.line: "0.1645"
- about:
    en: A surface flaw in a restrained plate
    es: Defecto superficial en una chapa coaccionada
  case:
    id: surface-restrained
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm, restraint: restrained}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.plate.reference_stress: "153.73"
- about:
    en: A surface flaw in a pin-jointed plate
    es: Defecto superficial en una chapa articulada
  case:
    id: surface-pinned
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm, restraint: pinned}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.plate.reference_stress: "194.80"
    steps.front.combined@A: "23.96"
    steps.front.combined@C: "19.83"
    steps.flaw.lost_area: "0.2000"
- about:
    en: Newman and Raju's factors in a wide plate
    es: Factores de Newman y Raju en una chapa ancha
  case:
    id: surface-shape-1
    material: *steel
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 5 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.flaw.shape_factor@A: "0.6676"
    steps.flaw.bending_factor@A: "0.4879"
    steps.flaw.shape_factor@C: "0.7437"
    steps.flaw.bending_factor@C: "0.6767"
- about:
    en: Newman and Raju's factors in a wide plate
    es: Factores de Newman y Raju en una chapa ancha
  case:
    id: surface-shape-2
    material: *steel
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.flaw.shape_factor@A: "1.0724"
    steps.flaw.bending_factor@A: "0.5526"
    steps.flaw.shape_factor@C: "0.7840"
    steps.flaw.bending_factor@C: "0.6636"
- about:
    en: Newman and Raju's factors in a wide plate
    es: Factores de Newman y Raju en una chapa ancha
  case:
    id: surface-shape-3
    material: *steel
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 10 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.flaw.shape_factor@A: "0.4222"
    steps.flaw.bending_factor@A: "0.1425"
    steps.flaw.shape_factor@C: "0.6735"
    steps.flaw.bending_factor@C: "0.5957"
- about:
    en: An embedded flaw
    es: Defecto embebido
  case:
    id: embedded
    material: *steel
    component: {geometry: embedded_plate, width: 1000 m, thickness: 25 mm}
    defect: {height: 6 mm, length: 30 mm, ligament: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.flaw.shape_factor@D: "1.0029"
    steps.flaw.shape_factor@E: "0.4418"
    steps.embedded.bending@D: "0.4828"
    steps.flaw.lost_area: "0.0900"
    steps.plate.reference_stress: "137.71"
- about:
    en: A through-thickness flaw
    es: Defecto pasante
  case:
    id: through-thickness
    material: *steel
    component: {geometry: centre_plate, width: 100 mm, thickness: 10 mm}
    defect: {length: 20 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.lr: "0.31250"
- about:
    en: An axial through-wall flaw in a cylinder
    es: Defecto axial pasante en un cilindro
  case:
    id: axial-through-wall
    material: *steel
    component: {geometry: cylinder_axial_through_wall, mean_radius: 210 mm, thickness: 20 mm}
    defect: {length: 100 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.cylinder.reference_stress: "169.71"
- about:
    en: An axial surface flaw in a cylinder
    es: Defecto axial superficial en un cilindro
  case:
    id: axial-surface
    material: *steel
    component: {geometry: cylinder_axial_surface, mean_radius: 210 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, length: 40 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.cylinder.reference_stress: "125.72"
- about:
    en: A circumferential surface flaw in a cylinder
    es: Defecto circunferencial superficial en un cilindro
  case:
    id: circumferential
    material: *steel
    component: {geometry: cylinder_circumferential_surface, mean_radius: 210 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, length: 40 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.circumferential.reference_stress: "105.58"
- about:
    en: Low constraint, by the Master Curve shift
    es: Bajo confinamiento, por desplazamiento de la Curva Maestra
  case:
    id: shift
    material:
      family: ferritic_steel
      yield_strength: 500 MPa
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0.2 mm}
    assessment:
      margins: none
      constraint: {model: t_stress_shift, beta: -0.6}
  results:
    tiers.3.toughness: "88.2693"
    tiers.3.reserve_factor: "1.0455"
- about:
    en: The Notch Master Curve
    es: Curva Maestra con entalla
  case:
    id: notch-master-curve
    material:
      family: ferritic_steel
      yield_strength: 900 MPa
      toughness: {master_curve: {t0: -110.8 °C}}
      critical_distance: 0.0123 mm
    component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
    defect: {depth: 15 mm, root_radius: 0.5 mm}
    loading: {force: 24 kN, temperature: -120 °C}
    assessment: {margins: none}
  results:
    tiers.1.toughness: "203.22"
    steps.master_curve.notch_lower: "203.22"
    steps.master_curve.notch_median: "327.90"
    steps.master_curve.notch_upper: "444.74"
- about:
    en: A compact specimen in plane strain
    es: Probeta compacta en deformación plana
  case:
    id: compact
    material: *steel
    component: {geometry: ct, width: 50 mm, thickness: 25 mm}
    defect: {depth: 25 mm, root_radius: 0 mm}
    loading: {force: 20 kN}
    assessment: {margins: none, stress_state: plane_strain}
  results:
    steps.ct.stress_intensity: "34.56"
    steps.ct.plane_strain_load: "59028"
    tiers.0.lr: "0.3388"
- about:
    en: A bend bar with a shallow crack
    es: Barra a flexión con una fisura poco profunda
  case:
    id: shallow-bar
    material: *steel
    component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
    defect: {depth: 3 mm, root_radius: 0 mm}
    loading: {force: 20 kN}
    assessment: {margins: none, stress_state: plane_strain}
  results:
    steps.ratio.lr: "0.3956"
    tiers.0.lr: "0.4444"
- about:
    en: A pipe above the pressure that yields its sound wall
    es: Tubería por encima de la presión que plastifica su pared sana
  case:
    id: sound-pipe
    material: *steel
    component: {geometry: cylinder_circumferential_surface, outer_diameter: 440 mm, thickness: 20 mm}
    defect: {side: external, depth: 3 mm, length: 20 mm, root_radius: 0 mm}
    loading: {pressure: 60 MPa, force: 2 MN}
    assessment: {margins: none}
  results:
    tiers.0.lr: "1.3761"
- about:
    en: A thin sheet that is declared to be in plane strain
    es: Chapa delgada declarada en deformación plana
  case:
    id: thin-sheet
    material: *steel
    component: {geometry: double_edge_plate, width: 100 mm, thickness: 3 mm}
    defect: {depth: 35 mm, root_radius: 0 mm}
    loading: {force: 60 kN}
    assessment: {margins: none, stress_state: plane_strain}
  results:
    tiers.0.lr: "1.4434"
- about:
    en: The cautious toughness of three results from thin specimens
    es: Tenacidad prudente de tres resultados de probetas delgadas
  case:
    id: three-results
    material:
      family: ferritic_steel
      yield_strength: 595 MPa
      elastic_modulus: 210 GPa
      toughness: {values: [109.2 MPa√m, 89.3 MPa√m, 102.7 MPa√m], thickness: 25 mm}
    component: {geometry: ct, width: 200 mm, thickness: 100 mm}
    defect: {depth: 100 mm, root_radius: 0 mm}
    loading: {force: 200 kN}
    assessment: {margins: none}
  results:
    steps.cautious.student@‡: "2.920"
    steps.cautious.prediction_bound@‡: "66.19"
    steps.cautious.weakest_link@‡: "52.66"
- about:
    en: An outer flaw in a thick tube, against Chapuliot's 2.001
    es: Defecto exterior en un tubo grueso, frente al 2,001 de Chapuliot
  basis: finite_elements
  source: chapuliot
  tolerance: 0.2
  case:
    id: thick-tube
    material: *steel
    component: {geometry: cylinder_circumferential_surface, mean_radius: 50 mm, thickness: 20 mm}
    defect: {side: external, depth: 16 mm, length: 128 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "44.86"
- about:
    en: A pipe's through-wall crack at its worse surface, against Zang's 3.527
    es: Fisura pasante de una tubería en su superficie más desfavorable, frente al 3,527 de Zang
  basis: finite_elements
  source: zang
  tolerance: 0.1
  case:
    id: worse-surface
    material: *steel
    component: {geometry: pipe_through_wall, mean_radius: 210 mm, thickness: 20 mm}
    defect: {angle: 144 deg, root_radius: 0 mm}
    loading: {force: 780 kN}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "94.92"
- about:
    en: An edge crack in tension and bending
    es: Fisura de borde a tracción y flexión
  case:
    id: edge-plate
    material: *steel
    component: {geometry: edge_plate, width: 100 mm, thickness: 10 mm}
    defect: {depth: 30 mm, root_radius: 0 mm}
    loading: {force: 50 kN, moment: 1 kN·m}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "46.06"
    tiers.0.lr: "0.4612"
- about:
    en: Two edge cracks
    es: Dos fisuras de borde
  case:
    id: double-edge
    material: *steel
    component: {geometry: double_edge_plate, width: 100 mm, thickness: 10 mm}
    defect: {depth: 10 mm, root_radius: 0 mm}
    loading: {force: 100 kN}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "19.82"
    tiers.0.lr: "0.2820"
- about:
    en: Primary and secondary stress
    es: Tensiones primarias y secundarias
  case:
    id: residual-stress
    material: *steel
    component:
      geometry: custom
      stress_intensity: 30 MPa√m
      secondary_stress_intensity: 50 MPa√m
      reference_stress: 240 MPa
    defect: {depth: 12 mm, root_radius: 0 mm}
    assessment: {margins: none}
  results:
    steps.secondary.kr: "0.8930"
    tiers.0.reserve_factor: "1.062"
- about:
    en: Secondary stress alone
    es: Solo tensiones secundarias
  case:
    id: residual-alone
    material: *steel
    component:
      geometry: custom
      stress_intensity: 0 MPa√m
      secondary_stress_intensity: 85 MPa√m
      reference_stress: 0 MPa
    defect: {depth: 20 mm, root_radius: 0 mm}
    assessment: {margins: none}
  results:
    steps.secondary.alone@s: "99.10"
- about:
    en: Tier 4 with the Point Method
    es: Método 4 con el Método del Punto
  case:
    id: point-method
    material:
      <<: *steel
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa}
    defect: {depth: 12 mm, root_radius: 0.2 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
      notch: {model: point}
  results:
    tiers.3.toughness: "180.1"
- about:
    en: Tier 4 with the mean stress model
    es: Método 4 con el modelo de tensión media
  case:
    id: mean-stress
    material:
      <<: *steel
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa}
    defect: {depth: 12 mm, root_radius: 0.2 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
      notch: {model: mean_stress, effective_distance: 0.08 mm}
  results:
    tiers.3.toughness: "217.5"
- about:
    en: Tier 4 with finite fracture mechanics, sharp notch
    es: Método 4 con mecánica de la fractura finita, entalla aguda
  case:
    id: finite-sharp
    material:
      <<: *steel
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa}
    defect: {depth: 12 mm, root_radius: 0.2 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
      notch: {model: finite_fracture}
  results:
    tiers.3.toughness: "162.0"
- about:
    en: Tier 4 with finite fracture mechanics, blunt notch
    es: Método 4 con mecánica de la fractura finita, entalla roma
  case:
    id: finite-blunt
    material:
      <<: *steel
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa}
    defect: {depth: 12 mm, root_radius: 1.8 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
      notch: {model: finite_fracture}
  results:
    tiers.3.toughness: "388.4"
- about:
    en: Option 2 from a Ramberg–Osgood law
    es: Opción 2 con una ley de Ramberg–Osgood
  case:
    id: option2
    material:
      <<: *steel
      tensile_strength: 550 MPa
      elastic_modulus: 200 GPa
      ramberg_osgood: {alpha: 1, n: 8}
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 360 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option2}
  results:
    tiers.0.line: "0.7554"
- about:
    en: Toughness from five results, and L from the inherent strength
    es: Tenacidad a partir de cinco resultados, y L a partir de la resistencia inherente
  case:
    id: results-and-strength
    material:
      <<: *steel
      toughness: {values: [72 MPa√m, 80 MPa√m, 85 MPa√m, 91 MPa√m, 77 MPa√m]}
      inherent_strength: 4000 MPa
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa}
    defect: {root_radius: 0.2 mm}
    assessment: {margins: none}
  results:
    steps.toughness.sample_mean: "81.00"
    steps.toughness.sample_deviation: "7.314"
    steps.notch.critical_distance: "0.1305"
    tiers.0.toughness: "68.97"
- about:
    en: The fit of L to simulated results
    es: Ajuste de L a resultados simulados
  case:
    id: calibration
    kind: campaign
    material: {family: aluminium}
    tests:
      - {root_radius: 0 mm, toughness: 24 MPa√m}
      - {root_radius: 0 mm, toughness: 26 MPa√m}
      - {root_radius: 0 mm, toughness: 27 MPa√m}
      - {root_radius: 0 mm, toughness: 29 MPa√m}
      - {root_radius: 0.25 mm, toughness: 50 MPa√m}
      - {root_radius: 0.25 mm, toughness: 58 MPa√m}
      - {root_radius: 1 mm, toughness: 96 MPa√m}
      - {root_radius: 1 mm, toughness: 104 MPa√m}
      - {root_radius: 2 mm, toughness: 133 MPa√m}
      - {root_radius: 2 mm, toughness: 150 MPa√m}
  results:
    steps.calibration.line: "0.01849"
    steps.calibration.inherent_strength: "3477"
- about:
    en: The critical length and load of a crack in a wide plate
    es: Longitud y carga críticas de una fisura en una chapa ancha
  case:
    id: margins
    material:
      <<: *steel
      toughness: {characteristic: 20 MPa√m}
    component: {geometry: centre_plate, width: 100 m, thickness: 10 mm}
    defect: {length: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 80 MPa}
  results:
    tiers.0.critical_size.value: "39.01"
    tiers.0.critical_load.value: "211.4"
- about:
    en: The lowest temperature on the Master Curve
    es: Temperatura mínima según la Curva Maestra
  case:
    id: coldest
    material:
      <<: *steel
      toughness: {master_curve: {t0: -50 °C}}
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 200 MPa, front_length: 25 mm}
    defect: {root_radius: 0 mm}
    loading: {temperature: -30 °C}
  results:
    tiers.0.critical_temperature.value: "-26.20"
- about:
    en: Normal load against normal toughness. The tolerance is 3.3 standard errors
    es: Carga y tenacidad normales. La tolerancia es de 3,3 errores típicos
  tolerance: 0.0038
  case:
    id: probability
    material:
      <<: *steel
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
    component: {geometry: custom, stress_intensity: 50 MPa√m, reference_stress: 0 MPa}
    defect: {root_radius: 0 mm}
    assessment:
      probability:
        inputs: [{field: component.stress_intensity, std: 8 MPa√m}]
  results:
    tiers.0.probability.estimate: "0.1587"
- about:
    en: T0 and its uncertainty from simulated results, one of them censored
    es: T0 y su incertidumbre con resultados simulados, uno de ellos censurado
  case:
    id: t0
    kind: campaign
    material: {family: ferritic_steel, yield_strength: 500 MPa, elastic_modulus: 207 GPa}
    component: {thickness: 12.7 mm, ligament: 12.7 mm}
    defect: {root_radius: 0 mm}
    tests:
      - {temperature: -80 °C, toughness: 62 MPa√m}
      - {temperature: -80 °C, toughness: 85 MPa√m}
      - {temperature: -80 °C, toughness: 101 MPa√m}
      - {temperature: -60 °C, toughness: 78 MPa√m}
      - {temperature: -60 °C, toughness: 112 MPa√m}
      - {temperature: -60 °C, toughness: 135 MPa√m}
      - {temperature: -40 °C, toughness: 140 MPa√m}
      - {temperature: -40 °C, toughness: 260 MPa√m}
  results:
    steps.t0.solution: "-62.21"
    steps.t0.uncertainty: "7.89"
- equation: cautious.mean_bound
  values: [[100.4, 2.91999, 10.1474, 3, "83.29"]]
- equation: centre_plate.biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "-1.016"], [0.5, "-1.058"], [0.7, "-1.219"]]
- equation: centre_plate.plane_stress_load
  values: [[1, 0.5, 1, "1.000"]]
- equation: centre_plate.shape_factor
  values: [[0.3, "1.0575"], [0.5, "1.1862"], [0.7, "1.4873"]]
- equation: charpy.cap
  values: [[100, 27, "69.58"]]
- equation: charpy.lower_shelf
  values: [[27, 25, "62.35"], [27, 50, "55.62"]]
- equation: charpy.t0_from_27j
  values: [[-20, "-38.0"]]
- equation: charpy.transition
  values: [[0, -38, 50, "63.85"]]
- equation: constraint.shifted_toughness
  values: [[100, -200, "136.98"]]
- equation: ct.biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "0.273"], [0.5, "0.538"], [0.7, "0.601"]]
- equation: ct.eta
  values: [[0.3, 0.7, "0.2521"], [0.5, 0.5, "0.1623"]]
- equation: ct.shape_factor
  values: [[0.3, "5.6209"], [0.5, "9.6591"], [0.7, "21.552"]]
- equation: cylinder.folias
  values: [[50, 210, 20, "1.3973"]]
- equation: double_edge_plate.biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "-0.478"], [0.5, "-0.473"], [0.7, "-0.423"]]
- equation: double_edge_plate.plane_strain_factor
  values: [[0.3, "1.3789"], [0.5, "1.6229"]]
- equation: double_edge_plate.shape_factor
  values: [[0.3, "1.1198"], [0.5, "1.1628"], [0.7, "1.3429"]]
- equation: edge_plate.bending_biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "-0.069"], [0.5, "0.263"], [0.7, "0.617"]]
- equation: edge_plate.bending_factor
  values: [[0.3, "1.1215"], [0.5, "1.4925"]]
- equation: edge_plate.biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "-0.366"], [0.5, "-0.152"], [0.7, "0.217"]]
- equation: edge_plate.deep_bending_factor
  values: [[0.3, "1.0978"], [0.5, "1.4752"], [0.7, "2.7163"]]
- equation: edge_plate.eta
  values: [[0.3, 0.7, "0.6594"], [0.5, 0.5, "0.4142"]]
- equation: edge_plate.hinge_factor
  values: [[0.1, "1.1414"]]
- equation: edge_plate.plane_stress_load
  values: [[0.41421, 1, 0.5, 1, "0.2071"]]
- equation: edge_plate.shape_factor
  values: [[0.3, "1.6551"], [0.5, "2.8266"], [0.7, "6.3755"]]
- equation: epri.effective_size
  values: [[10, 5, 100, 400, 0.5, "15.305"]]
- equation: line.continuous
  values: [[0.5, 0.5175, "0.9375"], [1, 0.5175, "0.5856"]]
- equation: line.option0
  values: [[0.5, "0.9428"]]
- equation: line.option2
  values: [[2.035, 1, "0.6622"]]
- equation: line.r6_rev3
  values: [[0.5, "0.9582"], [1, "0.5723"], [1.2, "0.3198"]]
- equation: pipe.bending_factor
  values: [[0.7825423, 0.0625, "1.056"], [0.7825423, 0.125, "1.159"], [0.7825423, 0.25, "1.455"], [0.7825423, 0.5, "2.381"], [1, 0.0625, "1.072"], [1, 0.125, "1.204"], [1, 0.25, "1.582"], [1, 0.5, "2.765"], [1.4953488, 0.0625, "1.107"], [1.4953488, 0.125, "1.304"], [1.4953488, 0.25, "1.870"], [1.4953488, 0.5, "3.639"]]
- equation: pipe.h1
  values: [[5, 0.0625, 3, "6.04"], [10, 0.25, 5, "3.97"], [20, 0.125, 7, "8.46"], [20, 0.5, 1, "4.86"]]
  tolerance: 0.01
- equation: pipe.limit_load
  values: [[0.15915494, 1, 1, 0.19634954, "0.8753"], [0.15915494, 1, 1, 0.39269908, "0.7524"], [0.15915494, 1, 1, 0.78539816, "0.5199"], [0.15915494, 1, 1, 1.57079633, "0.1667"]]
- equation: pipe.limit_moment
  values: [[0.25, 1, 1, 0.19634954, "0.8976"], [0.25, 1, 1, 0.39269908, "0.7894"], [0.25, 1, 1, 0.78539816, "0.5703"], [0.25, 1, 1, 1.57079633, "0.2071"]]
- equation: pipe.tension_factor
  values: [[0.7825423, 0.0625, "1.065"], [0.7825423, 0.125, "1.187"], [0.7825423, 0.25, "1.563"], [0.7825423, 0.5, "3.252"], [1, 0.0625, "1.083"], [1, 0.125, "1.238"], [1, 0.25, "1.719"], [1, 0.5, "3.878"], [1.4953488, 0.0625, "1.125"], [1.4953488, 0.125, "1.356"], [1.4953488, 0.25, "2.075"], [1.4953488, 0.5, "5.304"]]
- equation: pipe.wall_coefficient
  values: [[5, 1, "0.7825"], [10, 1, "1.0000"], [20, 1, "1.4953"]]
- equation: plate.plane_strain_load
  values: [[1, "1.155"]]
- equation: secondary.interaction
  values: [[0.136992, 0.9, "0.08220"]]
- equation: secondary.peak_interaction
  values: [[1, "0.09303"], [2, "0.13699"]]
- equation: senb.biaxiality
  basis: finite_elements
  tolerance: 0.02
  values: [[0.3, "-0.122"], [0.5, "0.123"], [0.7, "0.441"]]
- equation: senb.plane_stress_load
  values: [[0.5, 1, 1, 4, "0.0670"]]
- equation: senb.shallow_factor
  values: [[0.1, "1.2011"]]
- equation: senb.shape_factor
  values: [[0.3, "1.5212"], [0.5, "2.6625"], [0.7, "5.8504"]]
- equation: toughness.minimum_of_three
  values: [[80, 95, 100, 110, 120, 130, "95.0"]]

errata:
- reference: notch_procedure
  reference_equation: "7"
  problem:
    en: The Point Method's factor is below 1 where ρ/L is under 1.618.
    es: El factor del Método del Punto es menor que 1 cuando ρ/L es inferior a 1,618.
  handling:
    en: It is kept as published, which is safe, and the report has a note.
    es: Se mantiene como se publicó, lo que es seguro, y el informe lleva una nota.
- reference: low_constraint
  reference_equation: "4.4"
  problem:
    en: β is T/(Lr·σy), and easily taken for the biaxiality ratio. The power is undefined for β > 0.
    es: β es T/(Lr·σy), y se confunde fácilmente con la biaxialidad. La potencia no está definida para β > 0.
  handling:
    en: No credit is given for β ≥ 0. α and m have no default.
    es: No se concede mejora alguna si β ≥ 0. α y m no tienen valor por defecto.
- reference: low_constraint
  reference_equation: "4.15"
  problem:
    en: The sharp-notch formula has a pole at ρ = 20.08·L, where this criterion may still call a short notch sharp.
    es: La fórmula de entalla aguda tiene un polo en ρ = 20,08·L, donde este criterio aún puede dar por aguda una entalla corta.
  handling:
    en: Past ρ = 10.04·L, where the two formulas touch, the blunt one is used.
    es: A partir de ρ = 10,04·L, donde ambas fórmulas se tocan, se emplea la de entalla roma.
- reference: low_constraint
  reference_equation: "4.25"
  problem:
    en: A measured notch factor holds only for the radius tested.
    es: Un factor de entalla medido solo vale para el radio ensayado.
  handling:
    en: A sharper notch is refused.
    es: Se rechaza una entalla más aguda.
- reference: option1_non_metals
  reference_equation: "6, 9"
  problem:
    en: PA6 has equal yield and tensile strengths, so its hardening exponent is 0.
    es: La PA6 tiene iguales el límite elástico y la tensión de rotura, y su exponente de endurecimiento es 0.
  handling:
    en: The line ends at Lr = 1, with no division by zero.
    es: La línea termina en Lr = 1, sin dividir por cero.
- reference: option1_non_metals
  problem:
    en: The text at hand does not give the specimens' width, crack depth or span.
    es: El texto disponible no da la anchura, la profundidad de fisura ni la luz de las probetas.
  handling:
    en: 10, 5 and 40 mm are assumed, and labelled as assumed.
    es: Se suponen 10, 5 y 40 mm, y así se indica.
- reference: epri_vs_r6
  problem:
    en: J is printed in kJ/m, and the outer radius, 610 mm, as the outer diameter.
    es: J figura en kJ/m, y el radio exterior, 610 mm, como diámetro exterior.
  handling:
    en: They are read as kJ/m² and as the radius.
    es: Se leen como kJ/m² y como radio.
- reference: epri_vs_r6
  problem:
    en: The tearing at initiation, 0.2589 mm, is not on the authors' curve, which gives 0.2858 mm.
    es: El desgarro en la iniciación, 0,2589 mm, no está sobre la curva de los autores, que da 0,2858 mm.
  handling:
    en: It is calculated from the initiation toughness.
    es: Se calcula a partir de la tenacidad de iniciación.
- reference: epri_vs_r6
  problem:
    en: The maximum load comes after far more tearing than the tests measured.
    es: La carga máxima llega tras un desgarro muy superior al medido en los ensayos.
  handling:
    en: The load at the curve's limit is given too. Extrapolation is at best conditional.
    es: Se da también la carga en el límite de la curva. Con extrapolación, el dictamen es a lo sumo aceptable solo con condiciones.
- reference: notch_master_curve
  problem:
    en: The steel is S690Q, though other names appear. The reference thickness is 25 mm, where ASTM E1921 has 25.4 mm.
    es: El acero es S690Q, aunque aparecen otros nombres. El espesor de referencia es 25 mm, y en ASTM E1921, 25,4 mm.
  handling:
    en: The curves take 25 mm, and the fit of T0 takes 25.4 mm.
    es: Las curvas emplean 25 mm, y el ajuste de T0, 25,4 mm.
