# Margins and ductile tearing. The form is that of ../references.yaml.
references:
- equation: margin.deepened
  values: [[6, 1.7, "7.7000"]]
- equation: margin.ground_depth
  values: [[2, 0.3, "1.7000"]]
- equation: margin.ground_with_allowance
  values: [[2, 0.3, 0.8, "2.5000"]]
- equation: margin.leak
  values: [[185, 76, "2.4342"]]
- equation: margin.lengthened
  values: [[24, 1.7, "27.400"]]
- equation: margin.limiting_load
  values: [[1.37, 24000, "32880"]]
- equation: margin.same_centre
  values: [[7, 9, 6, "5.5000"]]
- equation: margin.same_shape
  values: [[25, 9, 6, "37.500"]]
- equation: margin.scaled_reserve
  values: [[1.37, 1.25, "1.7125"]]
- equation: tearing.at_initiation
  values: [[256.8, 511.39, 0.6363, "0.33873"]]
- equation: tearing.blunting_offset
  values: [["0.20000"]]
- equation: tearing.blunting_slope
  values: [[490, "1837.5"]]
- equation: tearing.collapse_moment
  values: [[850000000, 475, 350, "1.1536e9"]]
- equation: tearing.flow_stress
  values: [[353, 489, "421.00"]]
- equation: tearing.grown_size
  values: [[105, 3.5, "108.50"]]
- equation: tearing.initiation_j
  values: [[511.39, 0.34, 0.6363, "257.41"]]
- equation: tearing.kr
  values: [[210, 340, "0.61765"]]
- equation: tearing.moment
  values: [[0.83, 850000000, "7.0550e8"]]
- equation: tearing.over_collapse
  values: [[930000000, 1150000000, "0.80870"]]
- equation: tearing.over_limit
  values: [[705000000, 850000000, "0.82941"]]
- equation: tearing.over_plain
  values: [[930000000, 1400000000, "0.66429"]]
- equation: tearing.plain_moment
  values: [[353, 595, 30, "1.4996e10"]]
- equation: tearing.reserve_factor
  values: [[930000000, 720000000, "1.2917"]]
- equation: tearing.resistance
  values: [[511.39, 3.5, 0.6363, "1134.9"]]
- equation: tearing.resistance_k
  values: [[181000, 640, "340.35"]]
- equation: tearing.within_the_data
  values: [[10, 38, "10.000"], [10, 6.5, "6.5000"]]
- about:
    en: A pipe by R6, from the blunting line to the end of tearing under its load, and to instability
    es: Una tubería por R6, desde la línea de enromamiento hasta el fin del desgarro con su carga, y hasta la inestabilidad
  case:
    id: torn-pipe
    kind: tearing
    material:
      family: austenitic_steel
      yield_strength: 350 MPa
      tensile_strength: 600 MPa
      elastic_modulus: 200 GPa
      j_r: {coefficient: 220 kJ/m2, exponent: 0.45, valid_to: 4 mm}
    component: {geometry: pipe_through_wall, mean_radius: 200 mm, thickness: 25 mm}
    defect: {angle: 60 deg}
    loading: {moment: 850 kN·m}
    assessment: {methods: [r6_rev3]}
  results:
    steps.tearing.blunting@: "0.2526"
    steps.tearing.load_ratio@: "0.6037"
    steps.tearing.maximum@: "13.96"
    steps.tearing.at_applied@: "3.255"
