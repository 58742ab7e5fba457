# Cylinders and spheres. The entries are shaped like those of references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 400 MPa
  toughness: {characteristic: 100 MPa√m}

references:
- about:
    en: A long axial flaw under Lamé's hoop stress and the pressure on its faces, within 0.1 %
    es: Defecto axial largo bajo la tensión circunferencial de Lamé y la presión sobre sus caras, con un margen del 0,1 %
  tolerance: 0.035
  case:
    id: axial-long-pressure
    material: *steel
    component: {geometry: cylinder_axial_long, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, root_radius: 0 mm}
    loading: {pressure: 10 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "35.07"
- about:
    en: A long axial flaw under membrane and wall bending stress
    es: Defecto axial largo bajo tensiones de membrana y de flexión de la pared
  case:
    id: axial-long-bending
    material: *steel
    component: {geometry: cylinder_axial_long, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.axial_long.reference_stress_with_bending: "292.6"
    tiers.0.k_i: "40.2"
- about:
    en: A flaw all round a cylinder, in tension
    es: Defecto en toda la circunferencia de un cilindro, en tracción
  case:
    id: all-round-tension
    material: *steel
    component: {geometry: cylinder_circumferential_full, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "25.03"
    steps.circumferential_full.reference_stress: "166.67"
- about:
    en: A flaw all round a cylinder, with wall bending
    es: Defecto en toda la circunferencia de un cilindro, con flexión de la pared
  case:
    id: all-round-bending
    material: *steel
    component: {geometry: cylinder_circumferential_full, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.circumferential_full.reference_stress_with_bending: "259.3"
    tiers.0.k_i: "32.1"
- about:
    en: A through-wall crack in a sphere, at a membrane stress of 100 MPa
    es: Fisura pasante en una esfera, con una tensión de membrana de 100 MPa
  case:
    id: sphere
    material: *steel
    component: {geometry: sphere_through_wall, inner_diameter: 1000 mm, thickness: 25 mm}
    defect: {length: 100 mm, root_radius: 0 mm}
    loading: {pressure: 9.756098 MPa}
    assessment: {margins: none}
  results:
    steps.sphere.membrane_stress: "100.00"
    steps.sphere.tension: "1.404"
    steps.sphere.reference_stress: "130.9"
- about:
    en: An inner circumferential flaw in a thick tube, against Chapuliot's 1.179 and 0.695
    es: Defecto circunferencial interior en un tubo grueso, frente al 1,179 y el 0,695 de Chapuliot
  basis: finite_elements
  source: chapuliot
  tolerance: 0.03
  case:
    id: circumferential-thick
    material: *steel
    component: {geometry: cylinder_circumferential_surface, inner_diameter: 80 mm, thickness: 20 mm}
    defect: {side: internal, depth: 12 mm, length: 96 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    assessment: {margins: none}
  results:
    steps.front.combined@A: "26.24"
- about:
    en: A long outer circumferential flaw in a thin pipe, against Chapuliot's 2.445
    es: Defecto circunferencial exterior largo en una tubería delgada, frente al 2,445 de Chapuliot
  basis: finite_elements
  source: chapuliot
  tolerance: 0.03
  case:
    id: circumferential-thin
    material: *steel
    component: {geometry: cylinder_circumferential_surface, inner_diameter: 800 mm, thickness: 10 mm}
    defect: {side: external, depth: 6 mm, length: 192 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "33.57"
- about:
    en: An inner axial flaw, against Raju and Newman's 1.058, within 3 %
    es: Defecto axial interior, frente al 1,058 de Raju y Newman, con un margen del 3 %
  basis: finite_elements
  tolerance: 0.56
  case:
    id: axial-raju-newman
    material: *steel
    component: {geometry: cylinder_axial_surface, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {side: internal, depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "18.75"
- about:
    en: A long axial through-wall crack, against Zang's 3.421 at the inner surface
    es: Fisura axial pasante larga, frente al 3,421 de Zang en la superficie interior
  basis: finite_elements
  source: zang
  tolerance: 0.2
  case:
    id: axial-through-zang
    material: *steel
    component: {geometry: cylinder_axial_through_wall, inner_diameter: 400 mm, thickness: 20 mm}
    defect: {length: 400 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    tiers.0.k_i: "271.2"
