"""Which of the program's own equations are mere definitions, and where the others are explained."""

import re
from functools import cache

# Geometry, statics and changes of unit: each follows from the meaning of its symbols.
_DEFINITIONS = re.compile(
    r"""
    .*\.(ligament|relative_\w+|half_length|half_height|penetration|long_flaw_penetration)
    | .*\.(aspect|inverse_aspect|\w+_radius|mean_radius_from_bore|radius_ratio|bore_ratio)
    | .*\.(tabulated_bore|circumference|no_\w+|two_fronts|semicircle|chord_angle|core_ratio)
    | bar\.\w+_stress | bar_groove\.(front_length|opposite_factor) | bar_flaw\.longest_front
    | circumferential\.(axial_stress|end_cap_stress|equivalent_force|force_stress)
    | corner\.front_length | corner_plate\.mirrored_width | curve\.true_\w+
    | cylinder\.(hoop_stress|tension_stress|shape_factor|linear_factor)
    | edge_plate\.(bending_stress|moment) | embedded\.(centre_share|front_length) | epri\.load
    | growth\.from_\w+ | sustained\.from_typed | hole\.\w+ | hydrogen\.pure
    | lame\.(inner_tip|outer_tip|total_bending) | life\.(\w*to_years|required_cycles)
    | margin\.(load|limiting_load|leak|deepened|lengthened|same_\w+)
    | pipe\.(end_force|moment|total_force) | plate\.\w+ | probability\.estimate
    | profile\.(cover|total_\w+) | ratio\.(lr_from_stress|scaled_\w+)
    | screen\.(ratio|plastic_strain)
    | shell\.\w+ | specimen\.safety_factor | spectrum\.share | sphere\.membrane_stress
    | constraint\.(beta|t_stress|shift_factor) | t_stress\.from_biaxiality
    | tearing\.(grown_size|over_\w+|reserve_factor) | tensile\.(strain|stress)
    | weld\.total_secondary | misalignment\.total | cautious\.section_size
    """,
    re.VERBOSE,
)


# The catalogues have each explanation under `own.<key>`. The first that matches applies.
_EXPLAINED = {
    "known_error": (
        r".*\.(known_error\w*|wide_hole|greater_error|error_\w+) | bolt\.straight_factor | "
        r"cautious\.(stress_intensity|secondary)"
    ),
    "sound": r".*\.sound\w* | sound\..*",
    "interpolated": r"custom\..* | line\.(option3_\w+|strain_\w+) | notch\.stress_at_point",
    "biaxiality": r".*biaxiality",
    "edge_fit": r"weights\.edge_\w+",
    "superposed": (
        r"edge_plate\.t_stress | cylinder\.(bending_factor|face_pressure) | "
        r"surface\.linear_factor | embedded\.(bending_at_ends|far_tip_bending) | "
        r"profile\.secondary_with_linear"
    ),
    "near_tip": r"embedded\.near_tip_bending",
    "wall_bending": r"axial_through_wall\.bending_factor | pipe\.with_wall_bending",
    "beyond_tables": (
        r"axial_through_wall\.long | sphere\.long | cylinder\.deepen\w+ | "
        r"endless\.deepened\w*"
    ),
    "nearly_flat": r"cylinder\.nearly_flat",
    "along_front": r"cylinder\.\w*on_front | surface\.raised_on_front",
    "raised": r"surface\.(long_flaw_factor|raised) | bar_surface\.bending_factor",
    "under_endless": r"surface\.under_endless",
    "bolt": r"bolt\.held_factor",
    "worse_surface": r"pipe\.(worse_surface\w*|at_radius\w*)",
    "net_section": (
        r"bar_flaw\.(moment_share|pinned_factor|restrained_factor|reference_stress) | "
        r"(bar_groove|hole_through)\.reference_stress | circumferential_full\.\w+_groove"
    ),
    "straight_interaction": r"ratio\.lr_combined | pipe\.ratio_with_wall_bending",
    "outer_fibre": r"circumferential\.moment_stress",
    "lame": r"lame\.(at_\w+|bending|membrane)",
    "ellipse": r"flaw\.front_length | corner\.two_quarters | embedded\.half_front",
    "governing": r"front\.worse | secondary\.worse_kr",
    "plane_strain": r".*\.widest_ligament | state\.smaller_defect",
    "tolerance": r"with_tolerance\..*",
    "factored": r"factored\..*",
    "corroded": r"corroded\..*",
    "few_results": r"cautious\.(prediction_bound|mean_bound|t0)",
    "held_toughness": (
        r"cautious\.(any_thickness|brittle_part|\w*capacity|lowest|outlier|envelope\w*)"
    ),
    "held_notch": (
        r"cautious\.(\w*distance|\w+_radius) | calibration\.supported_distance | "
        r"notch\.distance_held"
    ),
    "sharp": r"(grown|recategorised)\.root_radius | weld\.sharp_root",
    "no_threshold": r".*\.no_threshold",
    "charpy": r"charpy\..*",
    "held_temperature": r"master_curve\.held_temperature",
    "sound_beta": r"constraint\.beta_on_sound_section",
    "raised_interaction": r"constraint\.raised_interaction",
    "from_profile": r"notch\.from_profile",
    "cut_off": r"line\.(cut_at_yield|end_of_\w+) | tearing\.within_the_data",
    "broken_ligament": r"recategorised\.(primary|secondary\w*)",
    "surface_length": r"embedded\.surface_length",
    "gap": r"interaction\..*",
    "cycle_ratio": r"growth\.cycle_ratio",
    "sampled": r"growth\.sampled_coefficient",
    "with_nominal": r"initiation\.with_nominal",
    "trapezoid": r"life\.between_rows",
    "inspection": r"life\.cautious_\w+",
    "grinding": r"margin\.ground_\w+",
    "scaled_reserve": r"margin\.scaled_reserve",
    "peak": r"misalignment\.peak_bound",
    "closing": r"profile\.(opening|secondary)",
    "either_sign": r"profile\.\w+_size",
    "screened": r"screen\.ratio",
    "buckling": r"screen\.(buckling|compression)",
    "blunting": r"tearing\.blunting_slope",
    "semicircle": r"weights\.held_aspect",
    "weld_flow": r"weld\.flow_strength",
    "relaxed": r"weld\.relaxed_intensity",
    "weaker": r"weld\.weaker_yield",
}


@cache
def explanation_key(equation: str) -> str | None:
    matching = (key for key, ids in _EXPLAINED.items() if re.fullmatch(ids, equation, re.VERBOSE))
    return next((f"own.{key}" for key in matching), None)


def is_definition(equation: str) -> bool:
    return bool(_DEFINITIONS.fullmatch(equation)) and not explanation_key(equation)
