"""Makes rules as long and as varied as the project's own, for timing the compiler. They are not true identities."""

import itertools
import re
import shutil
from pathlib import Path

# A rule runs on over indented lines.
RULE = re.compile(r"^Int\[.*(?:\n[ \t]+.*)*", re.MULTILINE)


def with_new_shape(rule: str, number: int) -> str:
    """Multiplies the pattern by a factor of its own, so that the copy neither repeats nor shadows another rule."""
    return re.sub(r"(?s)Int\[(.*?),\s*x_Symbol\]", rf"Int[Erf[{number + 2}*x_]*(\1), x_Symbol]", rule, count=1)


def listed_files(rules: Path) -> list[str]:
    return re.sub(r"#.*", "", (rules / "manifest.txt").read_text("utf-8")).split()


def write_copies(rules: Path, folder: Path, count: int) -> None:
    """Copies a rule folder, and adds altered copies of its rules until it has `count`."""
    shutil.copytree(rules, folder)
    originals = {name: RULE.findall((rules / name).read_text("utf-8")) for name in listed_files(rules)}
    missing = count - sum(map(len, originals.values()))
    # A definite rule gets no new shape, so its copy would repeat it.
    usable = {name: [rule for rule in found if with_new_shape(rule, 0) != rule] for name, found in originals.items()}
    if not any(usable.values()):
        raise ValueError(f"no rules in {rules}")
    for index, (name, original) in enumerate(itertools.cycle(usable.items())):
        if missing <= 0:
            break
        copies = [with_new_shape(rule, index) for rule in original[:missing]]
        # In the same file, as they may call its private definitions.
        with (folder / name).open("a", encoding="utf-8") as file:
            file.writelines(f"\n(* name: copy-{index}-{k}; method: none *)\n{rule}\n" for k, rule in enumerate(copies))
        missing -= len(copies)
