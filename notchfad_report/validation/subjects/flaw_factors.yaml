# The single factors behind K and the limit loads.
# The form is that of ../references.yaml.
references:
- equation: axial_surface.bulging_for_collapse
  values: [[0.4, 1.35, "1.173"]]
- equation: axial_through_wall.worse_surface
  values: [[3.162, "3.421"], [5.59, "6.203"]]
- equation: bar_flaw.chord_angle
  values: [[0.2, "0.6435"]]
- equation: bar_flaw.relative_depth
  values: [[7, 40, "0.1750"]]
- equation: bar_surface.straight
  values: [[0.3, "1.655"]]
- equation: bar_surface.straight_in_bending
  values: [[0.3, "1.098"]]
- equation: centre_plate.ligament
  values: [[200, 36, "82.00"]]
- equation: circumferential.net_section
  values: [[0.4, 150, 210, "1.406"]]
- equation: circumferential_table.linear_internal_deepest
  values: [[0.25, 0.4, 10, "0.582"], [0.5, 0.6, 5, "0.614"]]
- equation: circumferential_table.uniform_external_deepest
  values: [[0.25, 0.4, 10, "1.333"], [0.5, 0.6, 5, "1.284"]]
- equation: circumferential_table.uniform_internal_deepest
  values: [[0.25, 0.4, 10, "1.260"], [0.5, 0.6, 5, "1.196"]]
- equation: corner.aspect
  values: [[5, 12, "0.4167"]]
- equation: corner_plate.m1
  values: [[0.4, 2.5, "1.068"], [1.6, 0.625, "0.8390"]]
- equation: corner_plate.m2
  values: [[0.4, 2.5, "1.074"], [1.6, 0.625, "0.1465"]]
- equation: corner_plate.width_correction
  values: [[0.3, "1.482"]]
- equation: cylinder.bending_factor
  values: [[1.18, 0.68, 0.4, "0.6360"]]
- equation: cylinder.face_pressure
  values: [[105, 12, "117.0"]]
- equation: cylinder.folias_for_collapse
  values: [[50, 200, 20, "1.414"]]
- equation: cylinder.inner_radius
  values: [[210, 16, "202.0"]]
- equation: cylinder.linear_factor
  values: [[0.58, 1.18, "0.6844"]]
- equation: cylinder.long_flaw_penetration
  values: [[7, 20, "0.3500"]]
- equation: cylinder.mean_radius
  values: [[610, 18, "296.0"]]
- equation: cylinder.mean_radius_from_bore
  values: [[400, 18, "209.0"]]
- equation: cylinder.outer_radius
  values: [[210, 16, "218.0"]]
- equation: cylinder.shape_factor
  values: [[1.26, 1.072, "1.175"]]
- equation: cylinder.sound_pressure
  values: [[12, 220, 200, 400, "0.2726"]]
- equation: cylinder.tabulated_bore
  values: [[210, 16, "12.625"]]
- equation: cylinder.tension_stress
  values: [[2500000, 210, 16, "118.4"]]
- equation: double_edge_plate.ligament
  values: [[100, 12, "38.00"]]
- equation: double_edge_plate.plane_stress_factor
  values: [[0.2, "1.108"], [0.5, "1.155"]]
- equation: double_edge_plate.plane_stress_load
  values: [[1.108, 12, 38, 400, "4.042e5"]]
- equation: double_edge_plate.relative_depth
  values: [[12, 100, "0.2400"]]
- equation: edge_plate.bending_stress
  values: [[3000000, 12, 90, "185.2"]]
- equation: edge_plate.plane_stress_moment
  values: [[0.03, 12, 97, 400, "1.129e7"], [0.3, 12, 70, 400, "6.303e6"]]
- equation: embedded.at_ends
  values: [[1.1, 0.7, 0.4, "0.6253"], [0.62, 0.7, 1.6, "0.5980"]]
- equation: embedded.half_height
  values: [[7, "3.500"]]
- equation: embedded.m1
  values: [[0.4, 2.5, "1.000"], [1.6, 0.625, "0.7906"]]
- equation: embedded.m2
  values: [[0.4, "0.1377"]]
- equation: embedded.m3
  values: [[0.4, "0.6004"]]
- equation: embedded.nearness
  values: [[3, 5, 15, 500, "0.3750"]]
- equation: embedded.section_factor
  values: [[0.09, 5, 25, "0.9001"]]
- equation: endless.axial_internal
  values: [[10, 0.4, "1.958"], [20, 0.6, "3.574"]]
- equation: endless.axial_internal_linear
  values: [[10, 0.4, "1.002"], [20, 0.6, "1.595"]]
- equation: endless.circumferential_internal
  values: [[10, 0.4, "1.579"], [20, 0.6, "2.355"]]
- equation: flaw.aspect
  values: [[7, 20, "0.3500"]]
- equation: flaw.base_factor
  values: [[1.094, 0.943, -0.452, 0.6, 1.15, 0.4, "1.196"]]
- equation: flaw.deepest
  values: [[1.07, 0.4, 2.5, "1.070"], [0.62, 1.6, 0.625, "0.4902"]]
- equation: flaw.elliptic_integral
  values: [[0.4, 2.5, "1.150"], [1.6, 0.625, "1.294"]]
- equation: flaw.front_length
  values: [[8, 20, "46.03"]]
- equation: flaw.half_length
  values: [[45, "22.50"]]
- equation: flaw.penetration
  values: [[7, 25, "0.2800"]]
- equation: flaw.width_correction
  values: [[25, 0.4, 120, "1.045"]]
- equation: front.opening
  values: [[1.12, 150, 8, "26.63"], [-0.2, 150, 8, "0.0000"]]
- equation: front.worse
  values: [[24.3, 19.8, "24.30"], [17.1, 19.8, "19.80"]]
- equation: geometry.ligament
  values: [[50, 18, "32.00"]]
- equation: geometry.relative_depth
  values: [[18, 50, "0.3600"]]
- equation: hole.closeness
  values: [[0.4, "0.7143"]]
- equation: hole.reach
  values: [[4, 22, "0.3636"]]
- equation: hole_corner.aspect_factor
  values: [[0.4, 2.5, "1.016"], [1.6, 0.625, "1.074"]]
- equation: hole_corner.closeness_at_bore
  values: [[0.4, "0.9146"]]
- equation: hole_corner.hole_factor
  values: [[0.7, "1.810"]]
- equation: hole_corner.shallow_factor
  values: [[0.3, 0.6, "0.8857"], [0.3, 1.6, "0.9610"]]
- equation: hole_corner.shape_at_bore
  values: [[0.78, 2.6, 1.03, 0.92, 1.06, "2.241"]]
- equation: hole_corner.shape_at_face
  values: [[0.76, 1.8, 1.03, 0.92, 1.06, "1.374"]]
- equation: hole_corner.single_factor
  values: [[0.975, 2.13, "2.077"]]
- equation: hole_corner.single_share
  values: [[0.3, 0.4, "0.9782"]]
- equation: hole_corner.width_correction
  values: [[20, 1, 8, 100, 0.6, "1.062"], [20, 2, 8, 100, 0.6, "1.078"]]
- equation: lame.at_surface
  values: [[12, 200, 220, 200, "126.3"]]
- equation: lame.at_tip
  values: [[12, 200, 220, 208, "121.1"]]
- equation: lame.inner_tip
  values: [[200, 8, "208.0"]]
- equation: lame.membrane
  values: [[126.3, 6.5, "119.8"]]
- equation: pipe.half_angle
  values: [[120, 295, "0.4068"]]
- equation: pipe.half_length
  values: [[45, 595, "233.7"]]
- equation: pipe.relative_size
  values: [[0.4, "0.1273"]]
- equation: pipe.surface_over_average
  values: [[10.5, 0.1, "1.094"], [10.5, 0.3, "1.171"], [5.5, 0.4, "1.256"]]
- equation: pipe.worse_surface
  values: [[1.094, 1.18, "1.291"]]
- equation: plate.force
  values: [[130, 200, 12, "3.120e5"]]
- equation: plate.half_length
  values: [[45, "22.50"]]
- equation: plate.membrane_stress
  values: [[350000, 200, 12, "145.8"]]
- equation: plate.pinned_bending
  values: [[50, 120, 0.2, "122.0"]]
- equation: recategorised.through_length
  values: [[52, 25, "77.00"]]
- equation: senb.plane_strain_load
  values: [[22, 25, 400, 160, "4.259e4"]]
- equation: senb.shallow_load
  values: [[1.201, 36, 25, 400, 160, "1.123e5"]]
- equation: senb.sound
  values: [[25000, 160, 25, 40, 450, "0.2222"]]
- equation: senb.stress_intensity
  values: [[25000, 160, 2.286, 25, 40, "45.72"]]
- equation: shell.parameter
  values: [[50, 12, 20, "0.7217"]]
- equation: sound.pipe_force
  values: [[2500000, 210, 16, 400, "0.2960"]]
- equation: sphere.parameter
  values: [[50, 500, 25, "0.4472"]]
- equation: surface.at_surface
  values: [[1.07, 0.6, 0.4, 2.5, "0.8297"], [0.62, 0.6, 1.6, 0.625, "0.7308"]]
- equation: surface.bending_at_deepest
  values: [[-1.268, 0.141, 0.4, "0.5154"]]
- equation: surface.bending_at_surface
  values: [[0.6, 0.4, 2.5, "0.7696"], [0.6, 1.6, 0.625, "0.7773"]]
- equation: surface.g1
  values: [[0.4, 2.5, "-1.268"], [1.6, 0.625, "-1.629"]]
- equation: surface.g2
  values: [[0.4, 2.5, "0.1408"], [1.6, 0.625, "0.1131"]]
- equation: surface.long_flaw_factor
  values: [[0.1, 0.45, "1.060"], [0.2, 0.7, "1.016"]]
- equation: surface.m1
  values: [[0.4, 2.5, "1.094"], [1.6, 0.625, "0.8103"]]
- equation: surface.m2
  values: [[0.4, 2.5, "0.9433"], [1.6, 0.625, "0.03052"]]
- equation: surface.m3
  values: [[0.1, 10, "0.2834"], [1.6, 0.625, "-0.01678"]]
- equation: surface.raised
  values: [[1.06, 1.43, "1.516"]]
- equation: surface_plate.section_factor
  values: [[0.23, "0.5929"]]
