# Crack growth. The form is that of ../references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 450 MPa
  toughness: {characteristic: 200 MPa√m}
endless: &endless {geometry: centre_plate, width: 100 m, thickness: 20 mm}
plate: &plate {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
simple: &simple {model: bs7910_simple, environment: air}
two_stage: &two_stage {model: bs7910, environment: air}
brief: &brief {margins: none}

references:
- equation: growth.from_printed
  values: [[5.21e-13, 3, "1.648e-8"], [2.3e-12, 3, "7.273e-8"]]
- equation: growth.unwelded_threshold
  values: [[-1, "5.376"], [0.25, "3.684"], [0.7, "1.992"]]
- equation: growth.aluminium_threshold
  values: [["0.6641"]]
- equation: hydrogen.fugacity
  values: [[1, 20, 19.85, "0.3284"]]
- equation: initiation.distance
  values: [[6, 400, "0.07162"]]
- equation: initiation.endurance
  values: [[6, 0.5, 0.07162, "9.941"]]
- about:
    en: Life of a centre crack in an endless plate, from 2 to 20 mm, by the simple law in air
    es: Vida de una fisura central en una chapa infinita, de 2 a 20 mm, con la ley simplificada en aire
  relative_tolerance: 0.005
  case:
    id: life-C1
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 100 MPa, count: 1}]
      stop_at: {length: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "4.714e5"
- about:
    en: The same in a plate 200 mm wide, from 10 to 80 mm
    es: Lo mismo en una chapa de 200 mm de anchura, de 10 a 80 mm
  relative_tolerance: 0.005
  case:
    id: life-C2
    material: *steel
    component: {geometry: centre_plate, width: 200 mm, thickness: 20 mm}
    defect: {length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 80 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 80 MPa, count: 1}]
      stop_at: {length: 80 mm}
    assessment: *brief
  results:
    growth.cycles: "3.705e5"
- about:
    en: A centre crack by the two-stage law in air
    es: Fisura central con la ley de dos tramos en aire
  relative_tolerance: 0.005
  case:
    id: life-C3
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 50 MPa}
    growth:
      law: *two_stage
      cycles: [{membrane_stress: 50 MPa, count: 1}]
      stop_at: {length: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "4.046e6"
- about:
    en: The same by the mean law
    es: Lo mismo con la ley media
  relative_tolerance: 0.005
  case:
    id: life-C4
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 50 MPa}
    growth:
      law: {model: bs7910, environment: air, bound: mean}
      cycles: [{membrane_stress: 50 MPa, count: 1}]
      stop_at: {length: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "1.564e7"
- about:
    en: A centre crack in free corrosion
    es: Fisura central con corrosión libre
  relative_tolerance: 0.005
  case:
    id: life-C5
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    growth:
      law: {model: bs7910, environment: free_corrosion}
      cycles: [{membrane_stress: 100 MPa, count: 1}]
      stop_at: {length: 80 mm}
    assessment: *brief
  results:
    growth.cycles: "1.605e5"
- about:
    en: Life and final length of a surface flaw in tension
    es: Vida y longitud final de un defecto superficial a tracción
  relative_tolerance: 0.005
  case:
    id: life-S1
    material: *steel
    component: *plate
    defect: {depth: 2 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 100 MPa, count: 1}]
      stop_at: {depth: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "5.945e5"
    growth.final.length: "51.46"
- about:
    en: The same in bending
    es: Lo mismo a flexión
  relative_tolerance: 0.005
  case:
    id: life-S2
    material: *steel
    component: *plate
    defect: {depth: 2 mm, length: 10 mm, root_radius: 0 mm}
    loading: {bending_stress: 100 MPa}
    growth:
      law: *simple
      cycles: [{bending_stress: 100 MPa, count: 1}]
      stop_at: {depth: 15 mm}
    assessment: *brief
  results:
    growth.cycles: "1.548e6"
    growth.final.length: "82.82"
- about:
    en: The same in tension, by the two-stage law
    es: Lo mismo a tracción, con la ley de dos tramos
  relative_tolerance: 0.005
  case:
    id: life-S3
    material: *steel
    component: *plate
    defect: {depth: 2 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 50 MPa}
    growth:
      law: *two_stage
      cycles: [{membrane_stress: 50 MPa, count: 1}]
      stop_at: {depth: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "3.951e6"
    growth.final.length: "51.12"
- about:
    en: A surface flaw at a weld's toe
    es: Defecto superficial en el pie de una soldadura
  relative_tolerance: 0.005
  case:
    id: life-S4
    material: *steel
    component: *plate
    defect: {depth: 0.5 mm, length: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 80 MPa}
    weld: {condition: stress_relieved, toe: {attachment_length: 30 mm}}
    growth:
      law: *simple
      cycles: [{membrane_stress: 80 MPa, count: 1}]
      stop_at: {depth: 12.5 mm}
    assessment: *brief
  results:
    growth.cycles: "6.758e5"
    growth.final.length: "91.86"
- about:
    en: A buried flaw whose ligament falls from 6 to 2 mm
    es: Defecto interno cuyo ligamento pasa de 6 a 2 mm
  relative_tolerance: 0.005
  case:
    id: life-E1
    material: *steel
    component: {geometry: embedded_plate, width: 100 m, thickness: 25 mm}
    defect: {height: 4 mm, length: 20 mm, ligament: 6 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 100 MPa, count: 1}]
      stop_at: {depth: 12 mm}
    assessment: *brief
  results:
    growth.cycles: "2.393e5"
    growth.final.length: "21.68"
- about:
    en: A centre crack under three blocks, of which one starts under the threshold
    es: Fisura central con tres bloques, uno de los cuales empieza por debajo del umbral
  relative_tolerance: 0.005
  case:
    id: life-blocks
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 120 MPa}
    growth:
      law: *simple
      cycles: [{membrane_stress: 120 MPa, count: 10}, {membrane_stress: 60 MPa, count: 100}, {membrane_stress: 20 MPa, count: 1000}]
      stop_at: {length: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "1.263e7"
- about:
    en: The same with no threshold
    es: Lo mismo sin umbral
  relative_tolerance: 0.005
  case:
    id: life-blocks-no-threshold
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 120 MPa}
    growth:
      law: {model: bs7910_simple, environment: air, threshold: 0 MPa√m}
      cycles: [{membrane_stress: 120 MPa, count: 10}, {membrane_stress: 60 MPa, count: 100}, {membrane_stress: 20 MPa, count: 1000}]
      stop_at: {length: 20 mm}
    assessment: *brief
  results:
    growth.cycles: "1.116e7"
- about:
    en: The history of ASTM E1049, times 10 MPa, counted as a pass that repeats
    es: El historial de ASTM E1049, por 10 MPa, contado como secuencia que se repite
  relative_tolerance: 0.005
  case:
    id: rainflow
    material: *steel
    component: *endless
    defect: {length: 2 mm, root_radius: 0 mm}
    loading: {membrane_stress: 50 MPa}
    growth:
      law: *simple
      history:
      - {stress: -20 MPa}
      - {stress: 10 MPa}
      - {stress: -30 MPa}
      - {stress: 50 MPa}
      - {stress: -10 MPa}
      - {stress: 30 MPa}
      - {stress: -40 MPa}
      - {stress: 40 MPa}
      - {stress: -20 MPa}
    assessment: *brief
  results:
    growth.blocks.0.loads.membrane_stress: "90"
    growth.blocks.0.count: "1"
    growth.blocks.1.loads.membrane_stress: "70"
    growth.blocks.1.count: "1"
    growth.blocks.2.loads.membrane_stress: "40"
    growth.blocks.2.count: "1"
    growth.blocks.3.loads.membrane_stress: "30"
    growth.blocks.3.count: "1"
# Half the decimal logarithm of the upper coefficient over the mean one.
- equation: growth_constant.scatter
  values: [[air, high, 0, "0.320"], [air, high, 1, "0.171"], [free_corrosion, low, 1, "0.091"]]
