# Residual stress, misalignment and stress profiles. The form is that of ../references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 450 MPa
  toughness: {characteristic: 200 MPa√m}

references:
- equation: weld.yield_along
  values: [[355, 460, "355.0"], [420, 380, "380.0"]]
- equation: weld.yield_across
  values: [[355, 460, "460.0"], [420, 380, "420.0"]]
- equation: weld.relieved_across
  values: [[460, "184.0"]]
- equation: weld.total_secondary
  values: [[355, -60, "295.0"]]
- equation: weld.relaxed_intensity
  values: [[42, 307.4, 400, "32.28"]]
- equation: toe.known_error
  values: [["1.020"]]
- equation: toe.known_error_in_bending
  values: [["1.130"]]
- equation: misalignment.ovality_unrounded
  values: [[7, 12, "0.8750"]]
- equation: misalignment.straightening_in_shell
  values: [[500, 12, 130, 207000, "1.725"]]
- equation: misalignment.peak_bound
  values: [[5, 12, "2.747"]]
- equation: misalignment.peak_in_shell
  values: [[1.167, "1.282"]]
- equation: misalignment.sum
  values: [[0.165, 0.278, "0.4430"]]
- equation: profile.surface_w1
  values: [[0.78, 0.13, "0.5765"]]
- equation: profile.secondary_with_linear
  values: [[18.5, 1.07, 80, 0.55, 40, 6, "33.27"], [-28.5, 1.07, 80, 0.55, 40, 6, "0.0000"]]
- equation: profile.total_membrane
  values: [[97.2, -30, "67.20"]]
- equation: profile.total_bending
  values: [[80.69, 25, "105.7"]]
- equation: profile.cover
  values: [[24.5, 25, "0.9800"]]
- equation: profile.membrane_size
  values: [[97.2, "97.20"], [-42.5, "42.50"]]
- equation: profile.bending_size
  values: [[80.69, "80.69"], [-36.5, "36.50"]]
- equation: profile.opening
  values: [[25.1, "25.10"], [-6.4, "0.0000"]]
- equation: profile.secondary
  values: [[25.1, "25.10"], [-6.4, "0.0000"]]
- equation: weights.known_error
  values: [[0.784, 0.762, "1.029"], [1.072, 1.076, "1.000"]]
- equation: toe.greater_error
  values: [[1.02, 1.13, "1.130"], [1.07, 1.02, "1.070"]]
- equation: weld.weaker_yield
  values: [[355, 460, "355.0"], [420, 380, "380.0"]]
- equation: weld.sharp_root
  values: [["0.0000"]]
- about:
    en: A peaked stress integrated over the depth of a surface flaw
    es: Una tensión con pico integrada en la profundidad de un defecto superficial
  case:
    id: profile-moment
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
    defect: {depth: 8 mm, length: 40 mm, root_radius: 0 mm}
    loading:
      stress_profile:
      - {depth: 0 mm, stress: 300 MPa}
      - {depth: 2 mm, stress: 180 MPa}
      - {depth: 5 mm, stress: 120 MPa}
      - {depth: 10 mm, stress: 90 MPa}
      - {depth: 25 mm, stress: 40 MPa}
    assessment: {margins: none}
  results:
    steps.profile_surface.1@C: "78.94"
