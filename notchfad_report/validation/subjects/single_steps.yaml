# Single steps of the failure lines, toughness, welds and growth.
# The form is that of ../references.yaml.
references:
- equation: cautious.capacity
  values: [[260, 219.4, "219.4"], [140, 219.4, "140.0"]]
- equation: charpy.energy_in_service
  values: [[45, 10, -20, "45.00"]]
- equation: charpy.upper_shelf_j
  values: [[120, "117.2"]]
- equation: constraint.alpha_m
  values: [[1.5, 1.8, -0.6, 0.7, "1.315"], [1.5, 1.8, 0.2, 0.7, "1.000"]]
- equation: constraint.kr.general
  values: [[78, 109, "0.7156"]]
- equation: constraint.kr_shifted.general
  values: [[78, 88, "0.8864"]]
- equation: constraint.notch_toughness
  values: [[52, 2.17, "112.8"]]
- equation: constraint.shifted_notch_toughness
  values: [[62, 1.41, "87.42"]]
- equation: constraint.t_stress
  values: [[-0.6, 0.7, 450, "-189.0"]]
- equation: constraint.total_factor
  values: [[1.54, 1.41, "2.171"]]
- equation: epri.plane_strain_modulus
  values: [[207000, "2.275e5"]]
- equation: growth.paris
  values: [[20, 2, 1.648e-8, 3, "0.0001318"], [1.5, 2, 1.648e-8, 3, "0.0000"]]
- equation: growth.range
  values: [[23.5, "23.50"]]
- equation: growth.simple_exponent
  values: [["3.000"]]
- equation: growth.simple_in_air
  values: [["5.210e-13"]]
- equation: growth.two_stage
  values:
  - [1.5, 2, 9.38e-10, 5.1, 2.695e-8, 2.88, "0.0000"]
  - [3, 2, 9.38e-10, 5.1, 2.695e-8, 2.88, "2.544e-7"]
  - [20, 2, 9.38e-10, 5.1, 2.695e-8, 2.88, "0.0001505"]
- equation: growth_constant.exponent
  values: [[air, high, 0, "5.100"], [free_corrosion, low, 1, "1.300"]]
- equation: growth_constant.mean
  values: [[air, high, 0, "4.800e-18"], [free_corrosion, low, 1, "1.270e-7"]]
- equation: growth_constant.upper
  values: [[air, high, 0, "2.100e-17"], [free_corrosion, low, 1, "1.930e-7"]]
- equation: line.after_plateau
  values: [[2.4, "0.6192"]]
- equation: line.before_plateau
  values: [[0.7, "0.8962"]]
- equation: line.cut_off
  values: [[400, 540, "1.175"]]
- equation: line.hardening
  values: [[400, 550, "0.08182"]]
- equation: line.mu
  values: [[207000, 400, "0.5175"], [207000, 275, "0.6000"]]
- equation: line.option1
  values: [[0.85, 0.52, "0.7503"]]
- equation: line.option1_at_yield
  values: [[0.52, "0.5847"]]
- equation: line.option1_beyond_yield
  values: [[0.586, 1.1, 0.082, "0.3437"]]
- equation: line.ramberg_osgood
  values: [[353, 181000, 0.9, 2.9, 6.5, "0.004607"]]
- equation: line.strain_ratio
  values: [[207000, 0.0035, 380, "1.907"]]
- equation: line.stress
  values: [[0.85, 420, "357.0"]]
- equation: margin.load
  values: [[25000, 1.46, 1.2, "3.042e4"]]
- equation: master_curve.lower
  values: [[-60, -85, 40, "76.95"]]
- equation: master_curve.median
  values: [[-60, -85, 40, "129.0"]]
- equation: misalignment.straightening
  values: [[500, 10, 120, 207000, "2.085"]]
- equation: misalignment.stress
  values: [[0.15, 130, "19.50"]]
- equation: misalignment.total
  values: [[50, 19.5, "69.50"]]
- equation: notch.envelope
  values: [[60, 0.5, 0.02, "65.70"]]
- equation: notch.factor
  values: [[148, 62, "2.387"]]
- equation: notch.finite_blunt
  values: [[0.8, 0.05, "1.786"]]
- equation: notch.finite_sharp
  values: [[0.3, 0.05, "1.194"]]
- equation: notch.line_method
  values: [[62, 0.5, 0.02, "166.9"]]
- equation: notch.mean_stress
  values: [[0.5, 0.06, "2.273"]]
- equation: notch.point_method
  values: [[0.5, 0.02, "2.600"]]
- equation: ratio.kr
  values: [[78, 109, "0.7156"]]
- equation: ratio.lr_combined
  values: [[120000, 400000, 2000000, 9000000, "0.5222"]]
- equation: ratio.lr_from_stress
  values: [[290, 450, "0.6444"]]
- equation: ratio.scaled_k
  values: [[1.46, 38, "55.48"]]
- equation: ratio.scaled_lr
  values: [[1.46, 0.62, "0.9052"]]
- equation: secondary.effective_depth
  values: [[6, 45, 400, "8.014"]]
- equation: secondary.share
  values: [[45, 0.6, 38, "0.7105"]]
- equation: secondary.total
  values: [[38, 45, "83.00"]]
- equation: sound.pipe
  values: [[0.35, 0.6, "0.6946"]]
- equation: specimen.safety_factor
  values: [[0.72, "1.389"]]
- equation: state.interpolated_load
  values: [[42000, 32000, 0.3, "3.900e4"]]
- equation: state.plane_strain_limit
  values: [[450, 20, "40.25"]]
- equation: state.plane_stress_limit
  values: [[450, 20, "112.8"]]
- equation: state.plane_stress_share
  values: [[65, 40.2, 112.8, "0.3416"]]
- equation: t0.capacity
  values: [[227500, 12.7, 500, "219.4"]]
- equation: t0.sample_factor
  values: [[98, "18.00"], [75, "18.80"], [60, "20.10"]]
- equation: t0.size_adjustment
  values: [[112, 12.7, 25.4, "97.36"]]
- equation: toe.attachment_ratio
  values: [[30, 25, "1.200"]]
- equation: toe.bending_factor
  values: [[1.31, 0.86, "1.127"]]
- equation: toe.deepest
  values: [[2, 25, "0.08000"]]
- equation: toe.shape_factor
  values: [[1.42, 1.07, "1.519"]]
- equation: toe.surface
  values: [[2, 25, "0.006000"], [0.1, 25, "0.004000"]]
- equation: toughness.count
  values: [[80, 95, 102, 110, 124, "5.000"]]
- equation: toughness.lower_bound
  values: [[90, 8, "76.84"]]
- equation: weights.held_aspect
  values: [[0.4, "0.4000"], [1.6, "1.000"]]
- equation: weights.linear
  values: [[1.04, 1.237, 0.4842, 0.4, "0.6807"]]
- equation: weights.uniform
  values: [[1.04, 1.237, 0.4, "1.119"]]
- about:
    en: The moments of a peaked stress over a surface flaw, for both of its weight functions
    es: Los momentos de una tensión con pico en un defecto superficial, para sus dos funciones de peso
  case:
    id: moments-of-a-profile
    material: &steel
      family: ferritic_steel
      yield_strength: 400 MPa
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      toughness: {characteristic: 200 MPa√m}
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
    defect: {depth: 7 mm, length: 40 mm, root_radius: 0 mm}
    loading:
      stress_profile:
      - {depth: 0 mm, stress: 300 MPa}
      - {depth: 2 mm, stress: 180 MPa}
      - {depth: 5 mm, stress: 120 MPa}
      - {depth: 10 mm, stress: 90 MPa}
      - {depth: 25 mm, stress: 40 MPa}
    assessment: {margins: none}
  results:
    steps.profile_tip.0@A: "142.7"
    steps.profile_tip.1@A: "82.71"
    steps.profile_tip.2@A: "60.67"
    steps.profile_tip.3@A: "48.69"
    steps.profile_surface.0@C: "203.9"
    steps.profile_surface.1@C: "82.71"
    steps.profile_surface.2@C: "48.86"
    steps.profile_surface.3@C: "34.02"
- about:
    en: The reserve factor of a crack, by the lower bound of 5 tests and by its cautious value
    es: El factor de reserva de una fisura, por la cota inferior de 5 ensayos y por su valor prudente
  case:
    id: reserve-from-five-tests
    material:
      <<: *steel
      toughness: {mean: 90 MPa√m, std: 9 MPa√m, count: 5}
    component: {geometry: custom, stress_intensity: 40 MPa√m, reference_stress: 150 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, failure_line: option1}
  results:
    steps.reserve.search@: "1.679"
    steps.reserve.cautious@‡: "1.569"
- about:
    en: The mean growth of a centre crack under 3 blocks, one in each stage of the law and one under its threshold
    es: El crecimiento medio de una fisura central con 3 bloques, uno en cada etapa de la ley y uno bajo su umbral
  case:
    id: blocks-in-two-stages
    material: *steel
    component: {geometry: centre_plate, width: 100 m, thickness: 25 mm}
    defect: {length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 120 MPa}
    growth:
      law: {model: bs7910, environment: air}
      cycles:
      - {membrane_stress: 120 MPa, count: 10}
      - {membrane_stress: 30 MPa, count: 100}
      - {membrane_stress: 10 MPa, count: 400}
      stop_at: {length: 11 mm}
    assessment: {margins: none}
  results:
    steps.spectrum.pass@: "510.0"
    steps.spectrum.mean_rate@: "1.456e-6"
- about:
    en: The mean of 8 cracked specimens, and how many of them are within their capacity
    es: La media de 8 probetas fisuradas, y cuántas de ellas quedan dentro de su capacidad
  case:
    id: one-censored-specimen
    kind: campaign
    material: {family: ferritic_steel, yield_strength: 500 MPa, elastic_modulus: 207 GPa}
    component: {thickness: 12.7 mm, width: 25.4 mm}
    defect: {depth: 12.7 mm}
    tests:
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 62 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 78 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 85 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 101 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 112 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 135 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 140 MPa√m}
    - {temperature: -60 °C, root_radius: 0 mm, toughness: 260 MPa√m}
  results:
    steps.calibration.mean@: "121.6"
    steps.t0.count@: "7.000"
