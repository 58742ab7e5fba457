# Flaws part of the way through a cylinder's wall. The form is that of ../references.yaml.
references:
- equation: axial_long.reference_stress
  values: [[130, 0.35, "240.00"]]
- equation: axial_surface.lost_area
  values: [[0.35, 20, 45, "0.24231"]]
- equation: axial_table.uniform_internal_deepest
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "1.226"], [0.5, 0.8, 10, "1.316"]]
- equation: axial_table.uniform_internal_surface
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "1.111"], [0.5, 0.8, 10, "1.305"]]
- equation: axial_table.uniform_external_deepest
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "1.336"], [0.5, 0.8, 10, "1.447"]]
- equation: axial_table.uniform_external_surface
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "1.200"], [0.5, 0.8, 10, "1.480"]]
- equation: axial_table.linear_internal_deepest
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "0.6068"], [0.5, 0.8, 10, "0.6075"]]
- equation: axial_table.linear_internal_surface
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "0.1895"], [0.5, 0.8, 10, "0.2029"]]
- equation: axial_table.linear_external_deepest
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "0.5842"], [0.5, 0.8, 10, "0.5778"]]
- equation: axial_table.linear_external_surface
  relative_tolerance: 0.005
  values: [[0.5, 0.6, 10, "0.1975"], [0.5, 0.8, 10, "0.2140"]]
- equation: circumferential.axial_stress
  values: [[57.5, 84, "141.50"]]
- equation: circumferential.end_cap_stress
  values: [[12, 190, 200, 20, "54.150"]]
- equation: circumferential.equivalent_force
  values: [[85, 200, 20, "2.1363e6"]]
- equation: circumferential.force_stress
  values: [[1500000, 200, 20, "59.683"]]
- equation: circumferential.lost_area
  values: [[0.35, 20, 45, 190, "0.24231"], [0.35, 20, 55, 22, "0.27852"]]
- equation: circumferential.moment_stress
  values: [[150000000, 210, 190, "62.511"]]
- equation: circumferential.reference_stress_with_bending
  values: [[1.15, 130, 70, 0.24, "230.29"]]
- equation: circumferential_full.inner_groove
  values: [[57, 12, 0.35, 190, 7, 200, "61.063"]]
- equation: circumferential_full.outer_groove
  values: [[130, 60, 7, "138.05"]]
- equation: circumferential_table.uniform_internal_surface
  values: [[0.25, 0.4, 10, "0.725"], [0.5, 0.6, 5, "1.034"]]
- equation: circumferential_table.uniform_external_surface
  values: [[0.25, 0.4, 10, "0.755"], [0.5, 0.6, 5, "1.121"]]
- equation: circumferential_table.linear_internal_surface
  values: [[0.25, 0.4, 10, "0.154"], [0.5, 0.6, 5, "0.187"]]
- equation: circumferential_table.linear_external_deepest
  values: [[0.25, 0.4, 10, "0.568"], [0.5, 0.6, 5, "0.589"]]
- equation: circumferential_table.linear_external_surface
  values: [[0.25, 0.4, 10, "0.159"], [0.5, 0.6, 5, "0.194"]]
- equation: cylinder.bore_ratio
  values: [[200, 16, "12.000"]]
- equation: cylinder.circumference
  values: [[190, "1193.8"]]
- equation: cylinder.deepened
  values: [[1.12, 1.45, "1.6240"]]
- equation: cylinder.deepening
  values: [[1.094, 0.9433, -0.4523, 0.9, 0.4, "1.0787"], [1.04, 0.2017, -0.1061, 0.99, 1, "1.0997"], [1.04, 0.1, -0.2, 0.9, 1, "1.0449"]]
- equation: cylinder.deepening_with_bulging
  values: [[1.08, 0.88, 1.35, "1.5382"]]
- equation: cylinder.hoop_stress
  values: [[12, 200, 18, "133.33"]]
- equation: cylinder.nearly_flat
  values: [[1.25, 1.4, 2500, "1.3449"]]
- equation: cylinder.on_front
  values: [[1.3, 0.85, 0.3, 35, "1.0858"], [0.7, 0.72, 1.6, 20, "0.72000"], [1.02, 0.6, 1.5, 60, "1.0048"]]
- equation: cylinder.reference_stress_with_bending
  values: [[1.15, 130, 70, 0.24, "260.19"]]
- equation: cylinder.share_on_front
  values: [[0.58, 0.16, 35, "0.33258"]]
- equation: endless.axial_external
  basis: published
  source: api_579
  values: [[10, 0.4, "1.964"], [40, 0.6, "3.783"]]
- equation: endless.axial_external_linear
  basis: published
  source: api_579
  values: [[10, 0.4, "1.005"], [40, 0.6, "1.671"]]
- equation: endless.circumferential_external
  basis: published
  source: api_579
  values: [[10, 0.4, "1.646"], [40, 0.6, "2.691"]]
- equation: endless.circumferential_external_linear
  basis: published
  source: api_579
  values: [[20, 0.4, "0.907"], [40, 0.6, "1.270"]]
- equation: endless.circumferential_internal_linear
  basis: published
  source: api_579
  values: [[10, 0.4, "0.861"], [40, 0.6, "1.250"]]
- equation: endless.deepened
  values: [[5.544, 0.87, "10.579"]]
- equation: endless.deepened_linear
  values: [[2.301, 0.87, "4.3908"]]
- equation: lame.bending
  values: [[120.3, 115.9, 20, 7, "6.2857"]]
- equation: lame.outer_tip
  values: [[210, 7, "203.00"]]
- equation: lame.total_bending
  values: [[6.3, 45, "51.300"]]
