"""cwgen's stress in fillets and oil holes over that of finite elements of its own solids. It takes about five minutes.

python -m benchmarks.notch_factors
"""

import cwgen
from tests.support.notched_throw import fillets, oil_hole
from tests.support.released import STORED

JOINTS = {"inline-4": 0, "boxer-4": 0, "v6-60": 1, "boxer-2": 1, "model-single": 0}


def main() -> None:
    files = {name: STORED / "engines-2" / f"{name}.toml" for name in JOINTS}
    found = [("inline-4", oil_hole(files["inline-4"]))]
    for name, joint in JOINTS.items():
        found += [
            (name, compared) for compared in fillets(cwgen.load_engine(files[name], {"crank.oil_hole": 0}), joint)
        ]
    print("| engine | place | bending | torsion |\n|---|---|---|---|")
    for name, (place, bending, torsion) in found:
        print(f"| `{name}` | {place} | {bending:.2f} | {torsion:.2f} |")


if __name__ == "__main__":
    main()
