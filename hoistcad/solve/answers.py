"""Which of a question's results are its answers, as opposed to steps on the way."""

import re

from hoist.ledger import Step

# For each kind, a pattern of the keys below the question.
ANSWERS = {
    "drive": r"drive\.(ratio|efficiency|reserve)"
    r"|stage\d+\.(ratio|efficiency|self_locking|\w+_teeth|\w+_diameter)|(motor|output)\.(?!loss|referred|drum_power)\w+",
    "statics": r"[^.]+\.(force|force_each|moment|normal_force|friction_\w+|state)"
    r"|beam\.(largest_\w+|position)",
    "shaft": r"(required_)?(diameter|bore)|stress|safety",
    "pin": r"(required_)?diameter|stress|safety|pressure",
    "bolt": r"required_area|thread|stress|safety",
    "key": r"required_(bearing_)?length|length|designation|pressure|safety",
    "rope": r"(required_)?wires|stress|safety",
    "bearing": r"designation|required_rating|equivalent_load|(rating_)?life|static_safety",
    "gear_pair": r"(required_)?(module|width)|teeth\d|shift\d|centre_distance|contact_ratio"
    r"|nominal_\w+_stress\d?|\w+_safety",
    "shaft_section": r"(required_)?(shoulder_)?diameter|\w+_safety",
}


def is_answer(kind: str, own_key: str, step: Step) -> bool:
    assumed = step.source == "default" or (step.origin == "table" and own_key.endswith(".ratio"))
    return step.origin != "given" and not assumed and bool(re.fullmatch(ANSWERS[kind], own_key))
