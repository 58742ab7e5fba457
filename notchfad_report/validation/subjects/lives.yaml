# Laws of growth, spectra and lives. The form is that of ../references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 450 MPa
  toughness: {characteristic: 200 MPa√m}
endless: &endless {geometry: centre_plate, width: 100 m, thickness: 20 mm}
strip: &strip {geometry: edge_plate, width: 50 mm, thickness: 20 mm}
simple: &simple {model: bs7910_simple, environment: air}

references:
- equation: growth.from_typed
  values: [[4.0e-16, 1000, 0.031623, 3.2, "2.524e-8"]]
- equation: growth.upper_bound
  values: [[1.2e-8, 0.171, "2.637e-8"]]
- equation: growth.sampled_coefficient
  values: [[1.2e-8, 0.171, -1.3, "7.193e-9"]]
- equation: growth.simple_at_sea
  values: [["2.300e-12"]]
- equation: growth.welded_threshold
  values: [["1.992"]]
- equation: growth.shallow_threshold
  values: [[5.376, 1.992, 0.6, "1.992"], [1.5, 1.992, 0.6, "1.500"], [5.376, 1.992, 2.5, "5.376"]]
- equation: growth.modulus_scaling
  values: [[70000, "2.957"]]
- equation: growth.scaled_coefficient
  values: [[1.648e-8, 2.957, "4.261e-7"]]
- equation: growth.scaled_threshold
  values: [[1.992, 2.957, "0.6737"]]
- equation: growth.cycle_ratio
  values: [[12, 35, "0.6571"], [40, 35, "0.0000"]]
- equation: growth.no_threshold
  values: [["0.0000"]]
- equation: grown.root_radius
  values: [["0.0000"]]
- equation: hydrogen.in_air
  values: [[12, "1.191e-5"]]
- equation: hydrogen.low
  values: [[8, 0.4, 0.3284, "1.664e-5"]]
- equation: hydrogen.high
  values: [[30, 0.4, "0.01147"]]
- equation: hydrogen.rate
  values:
  - [1.86e-7, 3.5e-8, 3.3e-6, "1.860e-7"]
  - [6.89e-6, 8.828e-5, 0.0002743, "8.828e-5"]
  - [0.000186, 0.1115, 0.01529, "0.01529"]
- equation: hydrogen.pure
  values: [["1.000"]]
- equation: sustained.from_typed
  values: [[2.67e-12, 31557600000.0, 0.031623, 1.16, "4.630"]]
- equation: sustained.at_temperature
  values: [[0.08426, 130, 290, 325, "0.01660"]]
- equation: sustained.stress_corrosion
  values: [[30, 9, 0.08426, 1.16, "2.880"], [7, 9, 0.08426, 1.16, "0.0000"]]
- equation: sustained.no_threshold
  values: [["0.0000"]]
- equation: initiation.with_nominal
  values: [[5, 0.5, 0.07162, 3, "6.280"]]
- equation: spectrum.share
  values: [[0.4, 23.5, "9.400"]]
- equation: spectrum.no_membrane_stress
  values: [["0.0000"]]
- equation: spectrum.no_bending_stress
  values: [["0.0000"]]
- equation: spectrum.no_force
  values: [["0.0000"]]
- equation: spectrum.no_moment
  values: [["0.0000"]]
- equation: spectrum.no_pressure
  values: [["0.0000"]]
- equation: life.with_time
  values: [[2.5e-5, 0.2, 0.5, 4000, "5.000e-5"]]
- equation: life.between_rows
  values: [[0.4, 2.1e-5, 2.7e-5, "1.693e4"]]
- equation: life.to_years
  values: [[471400, 40500, 0.5, "5.820"]]
- equation: life.required_cycles
  values: [[15, 0.4, 4400, "1.650e5"]]
- equation: life.inspection
  values: [[471400, "2.357e5"]]
- equation: life.inspection_years
  values: [[17.3, "8.650"]]
- equation: life.inspection_to_years
  values: [[235700, 40500, 0.5, "2.910"]]
- equation: life.cautious_inspection
  values: [[471400, 420000, "2.357e5"], [471400, 310000, "2.067e5"]]
- equation: life.cautious_inspection_years
  values: [[17.3, 15.2, "8.650"], [17.3, 11.2, "7.467"]]
- about:
    en: Life of a centre crack under a history of stress, by a law typed in other units
    es: Vida de una fisura central con un historial de tensión, por una ley escrita en otras unidades
  relative_tolerance: 0.001
  case:
    id: history-of-stress
    material: *steel
    component: *endless
    defect: {length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 90 MPa}
    growth:
      law: {model: paris, coefficient: 4.0e-16, exponent: 3, units: "m/cycle, N/mm^1.5"}
      history: [{stress: 10 MPa}, {stress: 90 MPa},
        {stress: 25 MPa}, {stress: 85 MPa},
        {stress: 25 MPa}, {stress: 85 MPa},
        {stress: 25 MPa}, {stress: 85 MPa}]
      stop_at: {length: 16 mm}
    assessment: {margins: none}
  results:
    steps.rainflow_range.membrane_stress@: "60.000"
    steps.spectrum.rainflow@: "4.0000"
    steps.growth.rate_unit@: "1000.0"
    steps.growth.intensity_unit@: "0.031623"
    steps.life.cycles@: "2.9000e5"
- about:
    en: Size of a surface flaw at its required life, under a history of bending
    es: Tamaño de un defecto superficial al cumplir su vida requerida, con un historial de flexión
  relative_tolerance: 0.001
  case:
    id: history-of-bending
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
    defect: {depth: 3 mm, length: 8 mm, root_radius: 0 mm}
    loading: {bending_stress: 180 MPa}
    growth:
      law: *simple
      history: [{bending_stress: 20 MPa}, {bending_stress: 180 MPa},
        {bending_stress: 50 MPa}, {bending_stress: 170 MPa},
        {bending_stress: 50 MPa}, {bending_stress: 170 MPa},
        {bending_stress: 50 MPa}, {bending_stress: 170 MPa}]
      required_life: 2e5 cycles
      stop_at: {depth: 6 mm}
    assessment: {margins: none}
  results:
    steps.rainflow_range.bending_stress@: "120.00"
    steps.spectrum.rainflow@: "4.0000"
    steps.grown.depth@n: "5.5806"
    steps.grown.length@n: "15.729"
- about:
    en: The cycles in a history of force, and the range that does most harm
    es: Los ciclos de un historial de fuerza y el rango que más daña
  case:
    id: history-of-force
    material: *steel
    component: *strip
    defect: {depth: 5 mm, root_radius: 0 mm}
    loading: {force: 90 kN}
    growth:
      law: *simple
      history: [{force: 10 kN}, {force: 90 kN},
        {force: 25 kN}, {force: 85 kN},
        {force: 25 kN}, {force: 85 kN},
        {force: 25 kN}, {force: 85 kN}]
      stop_at: {depth: 5.5 mm}
    assessment: {margins: none}
  results:
    steps.rainflow_range.force@: "6.000e4"
    steps.spectrum.rainflow@: "4.000"
- about:
    en: The same for a history of moment
    es: Lo mismo para un historial de momento
  case:
    id: history-of-moment
    material: *steel
    component: *strip
    defect: {depth: 5 mm, root_radius: 0 mm}
    loading: {moment: 900 N·m}
    growth:
      law: *simple
      history: [{moment: 100 N·m}, {moment: 900 N·m},
        {moment: 250 N·m}, {moment: 850 N·m},
        {moment: 250 N·m}, {moment: 850 N·m},
        {moment: 250 N·m}, {moment: 850 N·m}]
      stop_at: {depth: 5.5 mm}
    assessment: {margins: none}
  results:
    steps.rainflow_range.moment@: "6.000e5"
    steps.spectrum.rainflow@: "4.000"
- about:
    en: The same for a history of pressure
    es: Lo mismo para un historial de presión
  case:
    id: history-of-pressure
    material: *steel
    component: {geometry: sphere_through_wall, mean_radius: 400 mm, thickness: 20 mm}
    defect: {length: 20 mm, root_radius: 0 mm}
    loading: {pressure: 9 MPa}
    growth:
      law: *simple
      history: [{pressure: 1 MPa}, {pressure: 9 MPa},
        {pressure: 2.5 MPa}, {pressure: 8.5 MPa},
        {pressure: 2.5 MPa}, {pressure: 8.5 MPa},
        {pressure: 2.5 MPa}, {pressure: 8.5 MPa}]
      stop_at: {length: 22 mm}
    assessment: {margins: none}
  results:
    steps.rainflow_range.pressure@: "6.000"
    steps.spectrum.rainflow@: "4.000"
- about:
    en: Life of a centre crack under two long blocks, evenly mixed and in turn
    es: Vida de una fisura central con dos bloques largos, mezclados uniformemente y por turno
  relative_tolerance: 0.001
  case:
    id: blocks-in-turn
    material: *steel
    component: *endless
    defect: {length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 120 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 50 MPa, count: 60000}, {membrane_stress: 120 MPa, count: 10000}]
      stop_at: {length: 20 mm}
    assessment: {margins: none}
  results:
    steps.life.cycles@m: "2.5509e5"
    steps.life.in_turn@: "2.1924e5"
- about:
    en: A buried flaw whose tips advance at a constant rate
    es: Un defecto interno cuyos extremos avanzan a velocidad constante
  case:
    id: buried-steady-growth
    material: *steel
    component: {geometry: embedded_plate, width: 500 mm, thickness: 25 mm}
    defect: {height: 4 mm, length: 20 mm, ligament: 8 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    growth:
      sustained: {rate: 0.15 mm/year}
      required_life: 7 year
      stop_at: {depth: 7.5 mm}
    assessment: {margins: none}
  results:
    steps.life.years@: "11.67"
    steps.grown.height@n: "6.100"
    steps.grown.length@n: "22.10"
