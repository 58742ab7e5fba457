# Round bars and bolts. The form is that of ../references.yaml.
references:
- equation: bar.bending_stress
  values: [[2000000, 60, "94.314"]]
- equation: bar.membrane_stress
  values: [[300000, 60, "106.10"]]
- equation: bar.sound
  values: [[106, 94, 355, "0.45456"]]
- equation: bar_flaw.error_at_the_surface
  values: [["1.11"]]
- equation: bar_flaw.error_if_straight
  values: [["1.7074"]]
- equation: bar_flaw.ligament
  values: [[60, 7, "53.000"]]
- equation: bar_flaw.longest_front
  values: [[7, 60, "38.523"], [22, 60, "69.115"]]
- equation: bar_flaw.reference_stress
  values: [[1.166, 106, 94, 0.725, "199.97"]]
- equation: bar_flaw.semicircle
  values: [[7, "21.991"]]
- equation: bar_groove.core_ratio
  values: [[7, 60, "0.76667"]]
- equation: bar_groove.front_length
  values: [[60, 7, "144.51"]]
- equation: bar_groove.known_error
  values: [["1.0300"]]
- equation: bar_groove.ligament
  values: [[60, 7, "23.000"]]
- equation: bar_groove.opposite_factor
  values: [[1.644, "-1.6440"]]
- equation: bar_groove.reference_stress
  values: [[106, 94, 0.7, "377.76"]]
- equation: bar_surface.bending_factor
  values: [[0.6065, 0.2, "0.65502"]]
- equation: bolt.held_factor
  values: [[1.754, 0.02, "1.754"], [1.002, 0.06, "1.037"], [1.273, 0.4, "1.273"]]
- equation: bolt.straight_factor
  values: [[0.809, "1.3813"]]
