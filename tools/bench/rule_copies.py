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
    """Copies a rule folder, and adds altered copies of its files until it has `count` rules."""
    shutil.copytree(rules, folder)
    names = listed_files(rules)
    originals = [RULE.findall((rules / name).read_text("utf-8")) for name in names]
    if not any(originals):
        raise ValueError(f"no rules in {rules}")
    missing = count - sum(map(len, originals))
    for index, original in enumerate(itertools.cycle(originals)):
        if missing <= 0:
            break
        copies = [with_new_shape(rule, index) for rule in original[:missing]]
        text = "".join(f"(* name: copy-{index}-{k}; method: none *)\n{rule}\n\n" for k, rule in enumerate(copies))
        names.append(f"copy-{index}.m")
        (folder / names[-1]).write_text(text, "utf-8")
        missing -= len(copies)
    (folder / "manifest.txt").write_text("\n".join(names) + "\n", "utf-8")
