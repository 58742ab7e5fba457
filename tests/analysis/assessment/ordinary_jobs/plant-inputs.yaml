id: plant-inputs
material: {family: ferritic_steel, yield_strength: 514 MPa, tensile_strength: 618 MPa, elastic_modulus: 207 GPa, toughness: {characteristic: 147 MPa√m}}
component: {geometry: cylinder_axial_surface, inner_diameter: 550 mm, thickness: 16 mm}
defect: {side: internal, depth: 4 mm, length: 40 mm, root_radius: 0 mm}
loading: {pressure: 80 barg, bending_stress: 40 MPa}
