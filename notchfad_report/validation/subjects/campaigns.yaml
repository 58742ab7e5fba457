# A campaign's fits, and the values borrowed from them. The form is that of ../references.yaml.
# The results are invented. Where a campaign has several groups, a step is that of the first.
steel: &steel {family: ferritic_steel, yield_strength: 700 MPa, elastic_modulus: 207 GPa}
plate: &plate {geometry: edge_plate, width: 100 mm, thickness: 15 mm}

references:
- equation: calibration.own_distance
  values: [[0.5, 180, 75, "0.02626"]]
- equation: calibration.supported_distance
  values: [[0.5, 180, 62, 4, "0.01683"], [0.5, 180, 55, 20, "0.002574"]]
- equation: calibration.theoretical_m
  values: [["4.000"]]
- equation: t0.likelihood_term
  values: [[1, 74.66, -80, -62, "0.005631"], [0, 187.7, -40, -62, "-0.03502"]]
- equation: t0.weight
  values: [[-50, -62, "0.1667"], [-80, -62, "0.1429"], [-105, -62, "0.1250"]]
- about:
    en: Notched specimens fitted by the Point Method, with M for an L of 0.08 mm
    es: Probetas entalladas ajustadas por el Método del Punto, con M para una L de 0,08 mm
  case:
    id: fit-by-point-method
    kind: campaign
    material: {family: pmma, yield_strength: 70 MPa, critical_distance: 0.08 mm}
    calibration: {notch_model: point}
    tests:
    - {root_radius: 0 mm, toughness: 1.92 MPa√m}
    - {root_radius: 0 mm, toughness: 2.05 MPa√m}
    - {root_radius: 0 mm, toughness: 2.13 MPa√m}
    - {root_radius: 0 mm, toughness: 2.21 MPa√m}
    - {root_radius: 0.5 mm, toughness: 3.05 MPa√m}
    - {root_radius: 0.5 mm, toughness: 3.38 MPa√m}
    - {root_radius: 1.5 mm, toughness: 4.71 MPa√m}
    - {root_radius: 1.5 mm, toughness: 5.12 MPa√m}
    - {root_radius: 2.5 mm, toughness: 6.02 MPa√m}
    - {root_radius: 2.5 mm, toughness: 6.55 MPa√m}
  results:
    steps.specimen.cracked: "4.000"
    steps.specimen.notched: "6.000"
    steps.calibration.deviation: "0.1237"
    steps.calibration.point: "0.07222"
    steps.calibration.line_for_m: "0.07919"
    steps.calibration.envelope: "0.1082"
    steps.calibration.fitted_m: "3.960"
    steps.calibration.envelope_m: "5.410"
- about:
    en: Cracked and notched specimens of a steel at three temperatures
    es: Probetas fisuradas y entalladas de un acero a tres temperaturas
  case: &lab
    id: fit-at-three-temperatures
    kind: campaign
    material: *steel
    component: {thickness: 15 mm, width: 30 mm}
    defect: {depth: 16 mm}
    tests:
    - {temperature: -120 °C, root_radius: 0 mm, toughness: 58 MPa√m}
    - {temperature: -120 °C, root_radius: 0 mm, toughness: 66 MPa√m}
    - {temperature: -120 °C, root_radius: 0 mm, toughness: 71 MPa√m}
    - {temperature: -120 °C, root_radius: 0 mm, toughness: 77 MPa√m}
    - {temperature: -120 °C, root_radius: 0.25 mm, toughness: 139 MPa√m}
    - {temperature: -120 °C, root_radius: 0.25 mm, toughness: 158 MPa√m}
    - {temperature: -120 °C, root_radius: 1 mm, toughness: 262 MPa√m}
    - {temperature: -120 °C, root_radius: 1 mm, toughness: 291 MPa√m}
    - {temperature: -100 °C, root_radius: 0 mm, toughness: 74 MPa√m}
    - {temperature: -100 °C, root_radius: 0 mm, toughness: 83 MPa√m}
    - {temperature: -100 °C, root_radius: 0 mm, toughness: 90 MPa√m}
    - {temperature: -100 °C, root_radius: 0 mm, toughness: 101 MPa√m}
    - {temperature: -100 °C, root_radius: 0.25 mm, toughness: 151 MPa√m}
    - {temperature: -100 °C, root_radius: 0.25 mm, toughness: 170 MPa√m}
    - {temperature: -100 °C, root_radius: 1 mm, toughness: 280 MPa√m}
    - {temperature: -100 °C, root_radius: 1 mm, toughness: 304 MPa√m}
    - {temperature: -80 °C, root_radius: 0 mm, toughness: 98 MPa√m}
    - {temperature: -80 °C, root_radius: 0 mm, toughness: 109 MPa√m}
    - {temperature: -80 °C, root_radius: 0 mm, toughness: 121 MPa√m}
    - {temperature: -80 °C, root_radius: 0 mm, toughness: 132 MPa√m}
    - {temperature: -80 °C, root_radius: 0.25 mm, toughness: 188 MPa√m}
    - {temperature: -80 °C, root_radius: 0.25 mm, toughness: 207 MPa√m}
    - {temperature: -80 °C, root_radius: 1.5 mm, toughness: 395 MPa√m}
    - {temperature: -80 °C, root_radius: 1.5 mm, toughness: 431 MPa√m}
  results:
    steps.calibration.low: "0.01158"
    steps.calibration.high: "0.02683"
    steps.calibration.mean_distance: "0.02412"
    steps.calibration.c0: "0.04468"
    steps.calibration.c1: "1.624e-05"
    steps.calibration.c2: "-1.844e-06"
    steps.t0.weight_sum: "1.738"
    steps.t0.mean_median: "77.18"
- about:
    en: The toughness and the critical distance borrowed from that steel at one temperature
    es: La tenacidad y la distancia crítica tomadas de ese acero a una temperatura
  case:
    id: borrowed-group
    material:
      <<: *steel
      toughness: {campaign: lab.json}
      critical_distance: {campaign: lab.json}
    component: *plate
    defect: {depth: 5 mm, root_radius: 0.5 mm}
    loading: {membrane_stress: 100 MPa, temperature: -100 °C}
    assessment: {margins: none}
  files:
    lab.json: *lab
  results:
    steps.borrowed.mean: "87.00"
    steps.borrowed.deviation: "11.40"
    steps.borrowed.count: "4.000"
    steps.borrowed.lowest: "74.00"
    steps.borrowed.thickness: "15.00"
    steps.borrowed.ligament: "14.00"
    steps.borrowed.temperature: "-100.0"
    steps.borrowed.distance: "0.02461"
    steps.borrowed.longest_distance: "0.04475"
    steps.borrowed.supported_distance: "0.01604"
- about:
    en: The Master Curve and the critical distance against temperature, borrowed from that steel
    es: La Curva Maestra y la distancia crítica frente a la temperatura, tomadas de ese acero
  case:
    id: borrowed-curves
    material:
      <<: *steel
      toughness: {master_curve: {campaign: lab.json}}
      critical_distance: {campaign: lab.json, use: quadratic}
    component: *plate
    defect: {depth: 5 mm, root_radius: 0.5 mm}
    loading: {membrane_stress: 100 MPa, temperature: -90 °C}
    assessment: {margins: none}
  files:
    lab.json: *lab
  results:
    steps.borrowed.t0: "-76.73"
    steps.borrowed.t0_uncertainty: "6.742"
    steps.borrowed.c0: "0.04468"
    steps.borrowed.c1: "1.624e-05"
    steps.borrowed.c2: "-1.844e-06"
    steps.borrowed.valid_from: "-120.0"
    steps.borrowed.valid_to: "-80.00"
    steps.borrowed.least_distance: "0.01618"
    steps.borrowed.largest_radius: "1.000"
- about:
    en: The Master Curve borrowed from an inhomogeneous steel with one very low result
    es: La Curva Maestra tomada de un acero heterogéneo con un resultado muy bajo
  case:
    id: borrowed-inhomogeneous
    material:
      <<: *steel
      toughness: {master_curve: {campaign: lab.json}}
    component: *plate
    defect: {depth: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, temperature: -60 °C}
    assessment: {margins: none}
  files:
    lab.json:
      id: inhomogeneous-steel
      kind: campaign
      material: *steel
      component: {thickness: 20 mm, width: 40 mm}
      defect: {depth: 20 mm, root_radius: 0 mm}
      tests:
      - {temperature: -60 °C, toughness: 31 MPa√m}
      - {temperature: -60 °C, toughness: 58 MPa√m}
      - {temperature: -60 °C, toughness: 66 MPa√m}
      - {temperature: -60 °C, toughness: 74 MPa√m}
      - {temperature: -60 °C, toughness: 83 MPa√m}
      - {temperature: -60 °C, toughness: 120 MPa√m}
      - {temperature: -60 °C, toughness: 135 MPa√m}
      - {temperature: -60 °C, toughness: 150 MPa√m}
      - {temperature: -60 °C, toughness: 165 MPa√m}
      - {temperature: -60 °C, toughness: 180 MPa√m}
  results:
    steps.borrowed.t0: "-71.82"
    steps.borrowed.screened_t0: "-40.86"
    steps.borrowed.outlier_share: "0.2039"
