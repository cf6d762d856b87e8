"""What things are made of. docs/materials.md lists the same grades, with their sources in full."""

import re
from dataclasses import dataclass, replace

STOCK_DIAMETERS = tuple(map(float, (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 50, 60, 80, 100)))
ALLOY_NUMBERS = (1018, 1045, 2024, 4130, 4140, 4340, 5140, 6061, 7075, 8620)  # which pass for densities


@dataclass(frozen=True)
class Material:
    """In kg/m³, MPa for the strengths, and GPa for the moduli."""

    name: str
    family: str
    density: float
    yield_strength: float
    tensile_strength: float
    youngs_modulus: float
    shear_modulus: float
    grade: str  # with its condition
    source: str  # of the strengths
    yield_is_given: bool = False
    tensile_is_given: bool = False
    is_unknown_grade: bool = False  # so its family's weakest stands in
    is_guessed: bool = False  # from a bare density

    def __hash__(self) -> int:
        return hash((self.name, self.density, self.yield_strength))

    @property
    def is_grade(self) -> bool:
        """Whether its name says more than its family."""
        return self.name != self.family

    def with_yield(self, given: float | None) -> "Material":
        """A tensile strength that is not given follows it down in proportion, and up only as far as it must."""
        if not given:
            return self
        tensile = self.tensile_strength
        if not self.tensile_is_given:
            tensile = max(tensile * min(given / self.yield_strength, 1), given)
        return replace(self, yield_strength=given, tensile_strength=tensile, yield_is_given=True)

    def with_tensile(self, given: float | None) -> "Material":
        """The yield strength follows it down in proportion, and is not raised."""
        if not given:
            return self
        yields = self.yield_strength * min(given / self.tensile_strength, 1)
        return replace(self, yield_strength=yields, tensile_strength=given, tensile_is_given=True)


# A family's name alone stands for a usual grade in a soft state. Density, yield, tensile, Young's and shear modulus.
_FAMILIES = {
    material.name: material
    for material in (
        Material("steel", "steel", 7850.0, 417.0, 655.0, 207.0, 80.0, "4140 steel, annealed", "Callister"),
        Material("stainless-steel", "stainless-steel", 7900.0, 248.0, 586.0, 193.0, 77.0,
                 "18-8 stainless steel, annealed", "Philpot"),
        Material("cast-iron", "cast-iron", 7200.0, 207.0, 207.0, 100.0, 44.0,  # it breaks without yielding
                 "grey iron G3000, in tension", "Callister"),
        Material("ductile-iron", "ductile-iron", 7100.0, 379.0, 552.0, 168.0, 66.0,
                 "ductile iron 80-55-06, as cast", "ASTM A536"),
        Material("aluminium", "aluminium", 2700.0, 276.0, 310.0, 69.0, 26.0, "aluminium 6061-T6", "Callister"),
        Material("magnesium", "magnesium", 1740.0, 200.0, 262.0, 45.0, 17.0, "magnesium AZ31B, extruded", "Callister"),
        Material("titanium", "titanium", 4430.0, 830.0, 900.0, 114.0, 43.0, "Ti-6Al-4V, annealed", "Callister"),
        Material("brass", "brass", 8500.0, 117.0, 255.0, 97.0, 37.0, "cast brass C83600", "Philpot"),
        Material("bronze", "bronze", 8800.0, 125.0, 240.0, 100.0, 41.0, "cast bronze C93200", "Callister"),
        Material("copper", "copper", 8960.0, 69.0, 220.0, 115.0, 44.0, "copper C11000, hot rolled", "Callister"),
        Material("lead", "lead", 11340.0, 6.0, 16.0, 14.0, 5.0, "chemical lead", "Callister"),
        Material("tungsten", "tungsten", 18000.0, 580.0, 690.0, 350.0, 135.0,  # the alloy that can be machined
                 "tungsten heavy alloy, class 4", "MakeItFrom.com"),
        Material("nylon", "nylon", 1140.0, 62.0, 76.0, 2.8, 1.0, "nylon 6/6", "Philpot"),
        Material("cork", "cork", 240.0, 0.5, 1.0, 0.02, 0.01, "cork", "a typical figure"),
    )
}  # fmt: skip
_GRADES = (  # name, family, yield and tensile strength, condition, source
    ("mild-steel", "steel", 220.0, 400.0, "1018 steel, hot rolled", "cardmet.com"),
    ("1045", "steel", 345.0, 586.0, "1045 steel, hot rolled", "cardmet.com"),
    ("4140", "steel", 417.0, 655.0, "4140 steel, annealed", "eFunda"),
    ("4140-qt", "steel", 665.0, 850.0, "4140 steel (EN19T), quenched and tempered", "BS 970"),
    ("4340", "steel", 470.0, 745.0, "4340 steel, annealed", "MatWeb"),
    ("4340-qt", "steel", 680.0, 850.0, "4340 steel (EN24T), quenched and tempered", "BS 970"),
    ("en40b", "steel", 650.0, 850.0, "EN40B (722M24), quenched and tempered to condition T", "BS 970"),
    ("60-40-18", "ductile-iron", 276.0, 414.0, "ductile iron 60-40-18, annealed", "ASTM A536"),
    ("65-45-12", "ductile-iron", 310.0, 448.0, "ductile iron 65-45-12, as cast", "ASTM A536"),
    ("80-55-06", "ductile-iron", 379.0, 552.0, "ductile iron 80-55-06, as cast", "ASTM A536"),
    ("100-70-03", "ductile-iron", 483.0, 689.0, "ductile iron 100-70-03, normalised", "ASTM A536"),
    ("120-90-02", "ductile-iron", 621.0, 827.0, "ductile iron 120-90-02, quenched and tempered", "ASTM A536"),
)
MATERIALS = _FAMILIES | {
    name: replace(
        _FAMILIES[family], name=name, yield_strength=yields, tensile_strength=breaks, grade=grade, source=source
    )
    for name, family, yields, breaks, grade, source in _GRADES
}
FAMILIES = tuple(_FAMILIES)
STEEL = MATERIALS["steel"]

_OTHER_NAMES = {
    name: known
    for known, names in {
        "aluminium": "aluminum alu 6061 6061-t6",
        "stainless-steel": "stainless 18-8",
        "cast-iron": "grey-iron gray-iron g3000",
        "ductile-iron": "nodular-iron sg-iron",
        "steel": "forged-steel",
        "tungsten": "heavy-metal mallory mallory-metal",
        "mild-steel": "mild 1018 low-carbon",
        "4140": "en19 709m40 42crmo4",
        "4140-qt": "en19t 709m40t 4140-ht 42crmo4-qt",
        "4340": "en24 817m40 34crnimo6",
        "4340-qt": "en24t 817m40t 4340-ht 34crnimo6-qt",
        "en40b": "722m24 722m24t en40bt",
    }.items()
    for name in names.split()
}
_FAMILY_WORDS = r"stainless(?:-steel)?|steel|alumini?um|(?:ductile|nodular|sg|cast|gr[ae]y)-iron"
_GRADED = re.compile(rf"(?P<first>{_FAMILY_WORDS})-(?P<after>.+)|(?P<before>.+?)-(?P<last>{_FAMILY_WORDS})")
_DESIGNATIONS = {  # that tell their family without naming it
    "steel": re.compile(r"(1[0-5]|4[0-8]|5[12]|8[1-8]|9[23])\d\d|en\d{1,3}[a-z]{0,2}|\d{3}m\d\dt?|\d\d(cr|ni|mn)\w+"),
    "ductile-iron": re.compile(r"(en-)?gjs-?\d{3}(-\d+)?|ggg-?\d\d|\d{2,3}-\d\d-\d\d"),
    "aluminium": re.compile(r"[267]\d{3}(-t\d{1,4})?"),
}
_CARBON_STEELS = 7600.0, 7900.0  # kg/m³


def material_named(text: str) -> Material | None:
    """The material of this name, however it is spelt. A grade that is not known gets its family's weakest figures.

    >>> material_named("Cast Iron").density, material_named("AISI 4340 steel").yield_strength, material_named("cheese")
    (7200.0, 470.0, None)
    >>> unknown = material_named("8620 steel")
    >>> unknown.is_unknown_grade, unknown.grade
    (True, '1018 steel, hot rolled')
    """
    word = re.sub(r"[\s_+-]+", "-", text.strip().lower().replace("q&t", "qt"))
    word = re.sub(r"\b(aisi|sae|astm|a536|grade)-|(?<=\ben)-(?=\d)", "", word)
    if known := _known(word):
        return known
    if graded := _GRADED.fullmatch(word):
        family, known = _known(graded["first"] or graded["last"]), _known(graded["after"] or graded["before"])
        assert family
        return known if known and known.family == family.name else _weakest(family.name, word)
    return next((_weakest(name, word) for name, form in _DESIGNATIONS.items() if form.fullmatch(word)), None)


def material_of_density(density: float) -> Material:
    """What a bare density is taken to be: carbon steel over its whole range, and otherwise the nearest family.

    >>> material_of_density(7880).name, material_of_density(7400).name
    ('steel', 'cast-iron')
    """
    structural = [material for material in _FAMILIES.values() if material.name != "cork"]
    nearest = min(structural, key=lambda material: abs(material.density - density))
    if _CARBON_STEELS[0] <= density < _CARBON_STEELS[1]:
        nearest = STEEL
    return nearest if nearest.density == density else replace(nearest, density=density, is_guessed=True)


def _known(word: str) -> Material | None:
    return MATERIALS.get(_OTHER_NAMES.get(word, word))


def _weakest(family: str, name: str) -> Material:
    members = (material for material in MATERIALS.values() if material.family == family)
    return replace(min(members, key=lambda material: material.yield_strength), name=name, is_unknown_grade=True)
