"""What tools/run and tools/build install and configure. CMake and tools/setup are stand-ins that keep a log."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parents[3]
CMAKE = """
mkdir -p build/bin
if [ "$1" = --build ]; then
  ln -sf "$(command -v env)" build/bin/integrum
  if grep -q GENERATED:BOOL=OFF build/CMakeCache.txt; then ln -sf integrum build/bin/rulec; fi
else
  printf '%s\\n' "$@" | sed -n 's/^-D//p' | tee build/CMakeCache.txt >>log
  touch build/build.ninja
fi
"""
ENGINE = ["engine", "INTEGRUM_FROM_GENERATED:BOOL=ON", "INTEGRUM_BUILD_TESTS:BOOL=OFF"]
COMPILER = ["compiler", "INTEGRUM_FROM_GENERATED:BOOL=OFF", "INTEGRUM_BUILD_TESTS:BOOL=OFF"]
EVERYTHING = ["build", "INTEGRUM_FROM_GENERATED:BOOL=OFF", "INTEGRUM_BUILD_TESTS:BOOL=ON"]


class Scripts(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="a checkout ")))
        self.write("rules/manifest.txt", "family/a.m\n")
        self.write("rules/family/a.m", "Int[1, x_Symbol] := x\n")
        self.write("stand-ins/cmake", "#!/bin/sh" + CMAKE).chmod(0o755)
        self.write("tools/setup", '#!/bin/sh\necho "$@" >>log\n').chmod(0o755)
        for script in "run", "build", "rules-hash":
            shutil.copy(ROOT / "tools" / script, self.root / "tools")
        self.write("generated/rules.sha256", self.hash())

    def write(self, name: str, text: str) -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def hash(self) -> str:
        return subprocess.check_output([self.root / "tools/rules-hash"], text=True)

    def log_of(self, script: str, *arguments: str) -> list[str]:
        log = self.write("log", "")
        path = f"{self.root}/stand-ins:{os.environ['PATH']}"
        subprocess.run([self.root / "tools" / script, *arguments], env={"PATH": path}, check=True)
        return log.read_text().split()

    def test_the_hash_follows_names_and_contents_alone(self) -> None:
        hashes = [self.hash()]
        os.utime(self.root / "rules/family/a.m", (1, 1))
        for dropping in ".a.m.swp", "a.m~", "#a.m#":
            self.write(f"rules/family/{dropping}", "")
        self.assertEqual(self.hash(), hashes[0])
        self.write("rules/family/a.m", "Int[2, x_Symbol] := x\n")
        hashes.append(self.hash())
        added = self.write("rules/unlisted/b c.txt", "")
        hashes.append(self.hash())
        added.rename(added.with_name("d.txt"))
        hashes.append(self.hash())
        self.assertEqual(len(set(hashes)), 4)

    def test_run_needs_the_compiler_only_after_an_edit(self) -> None:
        self.assertEqual(self.log_of("run", "true"), ENGINE)
        self.assertEqual(self.log_of("run", "true"), ENGINE[:1])
        self.write("rules/family/a.m", "")
        self.assertEqual(self.log_of("run", "true"), COMPILER)

    def test_run_does_not_trust_generated_code_with_no_hash(self) -> None:
        (self.root / "generated/rules.sha256").unlink()
        self.assertEqual(self.log_of("run", "true"), COMPILER)

    def test_run_keeps_a_whole_build_whole(self) -> None:
        self.log_of("run", "true")
        self.assertEqual(self.log_of("build"), EVERYTHING)
        self.assertEqual(self.log_of("run", "true"), EVERYTHING[:1])
