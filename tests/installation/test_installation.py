"""The shared library and the notices of the installation in $INTEGRUM_PREFIX."""

import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

PREFIX = Path(os.environ["INTEGRUM_PREFIX"])
LIBRARY = next(PREFIX.rglob("libintegrum.so"))
TESTS = Path(__file__).parent.parent
PROGRAMS = TESTS / "compatibility/0.1"


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)


def output_of(*command: str | Path) -> str:
    done = run(*command)
    if done.returncode != 0:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}")
    return done.stdout


def defined_symbols(*arguments: str | Path) -> set[str]:
    lines = output_of("nm", "--defined-only", "--demangle", *arguments).splitlines()
    return {line.split(" ", 2)[2] for line in lines if re.match(r"[0-9a-f]+ [A-Zu] ", line)}


def is_public(symbol: str) -> bool:
    """Whether a header declares it. The namespaces core and detail are only named there."""
    headers = "".join(header.read_text() for header in (PREFIX / "include/integrum").glob("*.h"))
    found = re.match(r"(?:(?:typeinfo|typeinfo name|vtable) for )?(?:integrum::(\w+)|(integrum_\w+)$)", symbol)
    if found is None:
        return False
    name = found[1] or found[2]
    return name == "operator" or re.search(rf"class {name} [:{{]|\b{name}\(", headers) is not None


class SharedLibrary(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def configure(self, *commands: str) -> subprocess.CompletedProcess[str]:
        start = ["cmake_minimum_required(VERSION 3.22)", "project(user C CXX)", "find_package(integrum REQUIRED)"]
        (self.folder / "CMakeLists.txt").write_text("\n".join([*start, *commands]))
        return run("cmake", "-S", self.folder, "-B", self.folder / "build", f"-DCMAKE_PREFIX_PATH={PREFIX}")

    def test_exports_the_public_api_and_nothing_else(self) -> None:
        exported = defined_symbols("--dynamic", LIBRARY)
        self.assertEqual([symbol for symbol in exported if not is_public(symbol)], [])
        wanted = {s for s in defined_symbols(LIBRARY.with_suffix(".a")) if is_public(s) and s.startswith("integrum_")}
        self.assertIn("integrum_integrate", wanted)
        self.assertEqual(wanted - exported, set())

    def test_links_by_cmake(self) -> None:
        done = self.configure(
            f'add_executable(app "{PROGRAMS}/cpp_api.cpp")', "target_link_libraries(app PRIVATE integrum::shared)"
        )
        self.assertEqual(done.returncode, 0, done.stdout)
        output_of("cmake", "--build", self.folder / "build")
        self.assertIn("[libintegrum.so.0]", output_of("readelf", "--dynamic", self.folder / "build/app"))
        output_of(self.folder / "build/app")

    def test_links_by_pkg_config(self) -> None:
        flags = shlex.split(output_of("pkg-config", "--cflags", "--libs", next(PREFIX.rglob("integrum-shared.pc"))))
        output_of("cc", PROGRAMS / "c_api.c", *flags, "-lm", "-o", self.folder / "app")
        self.assertIn("[libintegrum.so.0]", output_of("readelf", "--dynamic", self.folder / "app"))
        output_of("env", f"LD_LIBRARY_PATH={LIBRARY.parent}", self.folder / "app")

    def test_is_refused_beside_compiled_rules(self) -> None:
        link = "target_link_libraries(app PRIVATE integrum::shared)"
        add_rules = f'integrum_add_rules(app FILES "{TESTS}/consumer/own_rules.m")'
        for commands, reason in ([link, add_rules], "need the static library"), ([add_rules, link], "INTEGRUM_LINKAGE"):
            done = self.configure(f'add_executable(app "{TESTS}/consumer/integrate.cpp")', *commands)
            self.assertNotEqual(done.returncode, 0)
            self.assertIn(reason, done.stdout)


@unittest.skipUnless(Path("/etc/debian_version").exists(), "other systems may keep no notices")
class Notices(unittest.TestCase):
    def test_all_that_is_inside_the_commands_has_one(self) -> None:
        names = ["CLI11", "nlohmann-json", "LLVM", "ANTLR"]
        if "libedit" not in output_of("readelf", "--dynamic", PREFIX / "bin/integrum"):
            names += ["libedit", "ncurses", "libbsd", "libmd"]
        for name in names:
            self.assertIn("Copyright", (PREFIX / f"share/doc/integrum/notices/{name}.txt").read_text("utf-8"))


if __name__ == "__main__":
    unittest.main()
