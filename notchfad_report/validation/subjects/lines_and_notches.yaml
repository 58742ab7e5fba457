# Failure lines, ratios, notches, constraint and specimens. The form is that of ../references.yaml.
references:
- equation: constraint.beta
  values: [[-180, 0.65, 450, "-0.61538"], [-180, 0, 450, "0.0000"]]
- equation: constraint.beta_on_sound_section
  values: [[-0.6, 0.55, 0.7, "-0.47143"]]
- equation: constraint.kr.none
  values: [[78, 92, "0.84783"]]
- equation: constraint.kr.mean_stress
  values: [[78, 131, "0.59542"]]
- equation: constraint.kr.blunt
  values: [[78, 164, "0.47561"]]
- equation: constraint.kr.sharp
  values: [[78, 103, "0.75728"]]
- equation: constraint.kr.measured
  values: [[78, 147, "0.53061"]]
- equation: constraint.kr_shifted.mean_stress
  values: [[78, 119, "0.65546"]]
- equation: constraint.kr_shifted.blunt
  values: [[78, 152, "0.51316"]]
- equation: constraint.kr_shifted.sharp
  values: [[78, 97, "0.80412"]]
- equation: constraint.line.none
  values: [[0.92, 1.54, "1.4168"]]
- equation: constraint.line.general
  values: [[0.92, 2.18, "2.0056"]]
- equation: constraint.line.mean_stress
  values: [[0.92, 1.87, "1.7204"]]
- equation: constraint.line.blunt
  values: [[0.92, 2.63, "2.4196"]]
- equation: constraint.line.sharp
  values: [[0.92, 1.66, "1.5272"]]
- equation: constraint.line.measured
  values: [[0.92, 2.31, "2.1252"]]
- equation: constraint.raised_interaction
  values: [[0.093, 1.54, "0.14322"]]
- equation: constraint.shift_factor
  values: [[137, 95, "1.4421"]]
- equation: constraint.shifted_reference
  values: [[-60, -185, "-78.500"]]
- equation: constraint.toughness
  values: [[63.5, 1.54, "97.790"]]
- equation: t_stress.from_biaxiality
  values: [[-0.24, 55, 6, "-96.144"]]
- equation: senb.biaxiality
  basis: finite_elements
  relative_tolerance: 0.005
  values: [[0.1, "-0.3566"], [0.25, "-0.1818"], [0.6, "0.2651"], [0.75, "0.5490"]]
- equation: senb.epri_load
  values: [[18, 15, 450, 120, "26536"]]
- equation: ct.biaxiality
  basis: finite_elements
  relative_tolerance: 0.005
  values: [[0.35, "0.3568"], [0.5, "0.5413"], [0.75, "0.6422"]]
- equation: ct.plane_stress_load
  values: [[0.1623, 20, 25, 450, "39147"]]
- equation: ct.sound
  values: [[30000, 25, 50, 450, "0.12876"]]
- equation: ct.widest_ligament
  values: [[12, 50, "24.000"], [25, 50, "31.250"]]
- equation: state.smaller_defect
  values: [[22, 18, 25, "15.000"]]
- equation: state.widest_ligament
  values: [[12.5, "25.000"]]
- equation: custom.ligament
  values: [[5.5, 4, 8, 21, 17, "19.500"]]
- equation: custom.reference_stress
  values: [[5.5, 4, 8, 240, 310, "266.25"]]
- equation: custom.secondary_stress_intensity
  values: [[5.5, 4, 8, 22, 18, "20.500"]]
- equation: custom.stress_intensity
  values: [[5.5, 4, 8, 41, 63, "49.250"]]
- equation: epri.effective_size_in_plane_strain
  values: [[12, 5, 100, 400, 0.7, "13.484"]]
- equation: epri.elastic_j
  values: [[85, 207000, "34.903"]]
- equation: epri.load
  values: [[0.72, 36500, "26280"]]
- equation: epri.load_ratio
  values: [[26000, 37700, "0.68966"]]
- equation: epri.plastic_j
  values: [[1.5, 400, 207000, 22, 0.675, 0.85, 5, "6.4935"]]
- equation: epri.plastic_length
  values: [[35, 0.3, "10.500"]]
- equation: front.secondary
  values: [[1.12, 180, 6, "27.678"], [1.12, -180, 6, "0.0000"]]
- equation: front.secondary_both
  values: [[1.07, 150, 0.55, -80, 6, "15.995"], [1.07, 40, 0.55, -180, 6, "0.0000"]]
- equation: front.two_fronts
  values: [[12.5, "25.000"]]
- equation: line.beyond_cut_off
  values: [[1.3, 1.19, "0.0000"]]
- equation: line.cut_at_yield
  values: [[1.19, "1.0000"], [0.93, "0.93000"]]
- equation: line.end_of_curve
  values: [[1.19, 450, 400, "1.1250"], [1.19, 620, 400, "1.1900"]]
- equation: line.end_of_table
  values: [[1.19, 1.08, "1.0800"], [1.19, 1.4, "1.1900"]]
- equation: line.epri
  values: [[35, 39, 14, "0.81264"], [0, 0, 0, "1.0000"]]
- equation: line.largest_mu
  values: [["0.60000"]]
- equation: line.option0_cut_off
  values: [["1.0000"]]
- equation: line.option3
  values: [[81, 115, "0.83925"], [81, 80, "1.0000"], [0, 0, "1.0000"]]
- equation: line.option3_before_table
  values: [[0.3, 0.5, 0.9, "0.94000"]]
- equation: line.option3_between_rows
  values: [[0.7, 0.5, 1.1, 0.9, 0.55, "0.78333"]]
- equation: line.strain_before_curve
  values: [[250, 380, 0.0019, "0.0012500"]]
- equation: line.strain_on_curve
  values: [[430, 400, 480, 0.004, 0.031, "0.014125"]]
- equation: notch.characteristic_size
  values: [[5, 7.3, "0.095621"]]
- equation: notch.crack_envelope
  values: [[82, "59.860"]]
- equation: notch.distance_held
  values: [[0.0061, 0.0069, "0.0069000"], [0.0123, 0.0069, "0.012300"]]
- equation: notch.distance_linear
  values: [[0.0426, 0.00025, -120, -140, -100, "0.012600"]]
- equation: notch.distance_quadratic
  values: [[0.002, -0.00044, -0.000003, -120, -140, -100, "0.011600"]]
- equation: notch.fitted_line
  values: [[0.5, 9, 0.0123, "2.3488"]]
- equation: notch.from_profile
  values: [[40, 1700, 0.08, "1.4842"]]
- equation: notch.line_distance
  values: [[0.0123, "0.024600"]]
- equation: notch.measured
  values: [[1.85, "1.8500"]]
- equation: notch.point_distance
  values: [[0.0123, "0.0061500"]]
- equation: notch.stress_at_point
  values: [[0.06, 0.04, 0.1, 1900, 1500, "1766.7"]]
- equation: notch.stress_concentration
  values: [[5, 0.4, "8.0711"]]
- equation: ratio.kr_envelope
  values: [[98, 102, "0.96078"]]
- equation: ratio.kr_notch
  values: [[98, 212, "0.46226"]]
- equation: ratio.lr_from_moment
  values: [[4200000, 6700000, "0.62687"]]
- equation: secondary.unbounded_share
  values: [[35, "0.25000"], [0, "0.0000"]]
- equation: secondary.worse_kr
  values: [[0.62, 0.71, "0.71000"], [0.83, 0.71, "0.83000"]]
- about:
    en: A bend bar on the EPRI line in plane strain, with h1 between the table's entries
    es: Barra a flexión con la línea EPRI en deformación plana, con h1 entre los valores de la tabla
  case:
    id: epri-bar-strain
    material: &hardening
      family: ferritic_steel
      yield_strength: 400 MPa
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      ramberg_osgood: {alpha: 1.5, n: 2.6}
      toughness: {characteristic: 100 MPa√m}
    component: &bar {geometry: senb, width: 40 mm, thickness: 25 mm, span: 160 mm}
    defect: &crack {depth: 18 mm, root_radius: 0 mm}
    loading: &force {force: 25 kN}
    assessment: {failure_line: epri, stress_state: plane_strain, margins: none}
  results:
    steps.senb.h1_plane_strain@: "1.022"
    steps.line.epri@: "0.8438"
- about:
    en: A bend bar on the EPRI line in plane stress, with h1 between the table's entries
    es: Barra a flexión con la línea EPRI en tensión plana, con h1 entre los valores de la tabla
  case:
    id: epri-bar-stress
    material: *hardening
    component: *bar
    defect: *crack
    loading: *force
    assessment: {failure_line: epri, stress_state: plane_stress, margins: none}
  results:
    steps.senb.h1_plane_stress@: "0.6984"
    steps.line.epri@: "0.7492"
- about:
    en: The Line Method on a table of the stress ahead of a notch
    es: El Método de la Línea con una tabla de la tensión frente a una entalla
  case:
    id: notch-profile
    material:
      family: ferritic_steel
      yield_strength: 500 MPa
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
      critical_distance: 0.08 mm
    component: {geometry: custom, stress_intensity: 40 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0.35 mm}
    assessment:
      margins: none
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
      notch:
        model: line
        stress_profile:
        - {distance: 0 mm, stress: 2400 MPa}
        - {distance: 0.04 mm, stress: 1900 MPa}
        - {distance: 0.1 mm, stress: 1500 MPa}
        - {distance: 0.3 mm, stress: 1000 MPa}
  results:
    steps.notch.stress_on_line@: "1709"
    steps.notch.from_profile@: "1.476"
