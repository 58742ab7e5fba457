# Cautious values, estimates of toughness, screens and probability.
# The form is that of ../references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 500 MPa
  toughness: {mean: 60 MPa√m, std: 6 MPa√m}

references:
- equation: asme.cap
  values: [[59.28, "59.28"], [132.7, "110.0"]]
- equation: cautious.any_thickness
  values: [[85, "20.00"], [17, "17.00"]]
- equation: cautious.brittle_part
  values: [[85, 62, "62.00"], [58, 62, "58.00"]]
- equation: cautious.distance
  values: [[0.013, 0.021, "0.02100"], [0.013, 0.009, "0.01300"]]
- equation: cautious.envelope
  values: [[56, 0.5, 0.013, "95.74"]]
- equation: cautious.envelope_base
  values: [[90, 78, "65.70"], [90, 56, "56.00"]]
- equation: cautious.fitted_distance
  values: [[6.4, 0.013, "0.02080"]]
- equation: cautious.front
  values: [[120, 25, 140, "85.01"], [95, 25, 15, "95.00"]]
- equation: cautious.lowest
  values: [[72, 41, "41.00"], [72, 80, "72.00"]]
- equation: cautious.mean_capacity
  values: [[240, 219, "219.0"], [150, 219, "150.0"]]
- equation: cautious.mean_front
  values: [[150, 25, 140, "104.5"], [110, 25, 15, "110.0"]]
- equation: cautious.mean_weakest_link
  values: [[150, 12.5, 50, "111.9"], [110, 25, 15, "110.0"]]
- equation: cautious.measured_distance
  values: [[0.5, 1.8, "0.05580"]]
- equation: cautious.no_radius
  values: [["0.000"]]
- equation: cautious.outlier
  values: [[72, 0.45, "43.40"]]
- equation: cautious.secondary
  values: [[1.05, 32, "33.60"]]
- equation: cautious.section_size
  values: [[6, 19, "25.00"]]
- equation: cautious.stress_intensity
  values: [[1.023, 48, "49.10"]]
- equation: cautious.t0
  values: [[-62, 7.9, "-49.00"]]
- equation: cautious.tested_radius
  values: [[3, 2, "2.000"], [0.5, 2, "0.5000"]]
- equation: charpy.at_full_size
  values: [[-40, 19.69, "-20.31"]]
- equation: charpy.energy_at_t27
  values: [["27.00"]]
- equation: charpy.energy_at_t40
  values: [["40.00"]]
- equation: charpy.section
  values: [[25, 12, "25.00"], [25, 64, "64.00"]]
- equation: charpy.t0_from_40j
  values: [[-20, "-44.00"]]
- equation: probability.assumed_deviation
  values: [[85, "13.74"]]
- equation: probability.envelope
  values: [[85, 0.5, 0.013, "145.3"]]
- equation: probability.estimate
  values: [[37, 20000, "0.001850"]]
- equation: probability.master_curve
  values: [[-40, -62, 60, 0.02, "58.76"], [-90, -62, 15, 0.7, "86.93"]]
- equation: screen.buckling
  values: [[207000, 300, 8, "667.9"]]
- equation: screen.compression
  values: [[1.5, 400000000, 300, 8, "265.3"]]
- equation: screen.plastic_strain
  values: [[2.9, 353, 181000, "0.005656"]]
- equation: screen.ratio
  values: [[550, 400, "1.375"]]
- equation: toughness.assumed_lower_bound
  values: [[85, "62.05"]]
- about:
    en: The modulus assumed for the capacity of thin specimens, where none is given
    es: El módulo supuesto para la capacidad de probetas delgadas, cuando no se indica ninguno
  case:
    id: capacity-with-no-modulus
    material:
      <<: *steel
      toughness: {mean: 200 MPa√m, std: 20 MPa√m, thickness: 10 mm}
    component: {geometry: edge_plate, width: 100 mm, thickness: 40 mm}
    defect: {depth: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.screen.least_modulus@‡: "120000"
- about:
    en: Sampled failures against the exact probability for a normal toughness
    es: Fallos muestreados frente a la probabilidad exacta con una tenacidad normal
  # Two and a half standard deviations of the sampled count.
  relative_tolerance: 0.0045
  case:
    id: probability-exact
    material: *steel
    component: {geometry: custom, stress_intensity: 59 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, probability: {samples: 100000}}
  results:
    steps.probability.failures: "75230"
    steps.probability.upper_bound: "0.7550"
- about:
    en: The bound on the probability where none of 1000 samples fails
    es: La cota de la probabilidad cuando no falla ninguna de 1000 muestras
  case:
    id: probability-no-failure
    material: *steel
    component: {geometry: custom, stress_intensity: 15 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0 mm}
    assessment: {margins: none, probability: {samples: 1000}}
  results:
    steps.probability.upper_bound: "0.002991"
