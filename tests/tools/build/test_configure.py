"""Configuring with dependencies of the wrong version fails, and says what to do. The dependencies are stand-ins."""

import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parents[3]


class Configure(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(0o755)
        return path

    def configure(self, *modules: str, **variables: object) -> tuple[bool, str]:
        """Whether these files of cmake/ pass, and what they say, on one line."""
        lines = ["cmake_minimum_required(VERSION 3.22)", "project(probe C)"]
        lines += [f'set({name} "{value}")' for name, value in variables.items()]
        lines += [f'include("{ROOT}/cmake/{module}.cmake")' for module in modules]
        self.write("CMakeLists.txt", "\n".join([*lines, 'message(STATUS "ANTLR runs as ${INTEGRUM_ANTLR_COMMAND}")']))
        command = ["cmake", "-S", str(self.folder), "-B", str(self.folder / "build")]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        return done.returncode == 0, " ".join((done.stdout + done.stderr).split())

    def configure_antlr(self, tool: str, runtime: str, maven: str) -> tuple[bool, str]:
        self.write("antlr/antlr4-runtime.h", "")
        version = f"#define ANTLRCPP_VERSION_MAJOR 4\n#define ANTLRCPP_VERSION_MINOR {runtime.removeprefix('4.')}\n"
        self.write("antlr/Version.h", version)
        return self.configure(
            "Dependencies",
            "Antlr",
            INTEGRUM_ANTLR=self.write("antlr4", f"#!/bin/sh\necho ANTLR Parser Generator Version {tool}\n"),
            INTEGRUM_ANTLR_INCLUDE_DIR=self.folder / "antlr",
            INTEGRUM_ANTLR_RUNTIME=self.write("libantlr4-runtime.a", ""),
            INTEGRUM_JAVA="java",
            INTEGRUM_MAVEN=self.write("mvn", f"#!/bin/sh\n{maven}\n"),
        )

    def expect(self, outcome: tuple[bool, str], passes: bool, pattern: str) -> None:
        self.assertEqual(outcome[0], passes, outcome[1])
        self.assertRegex(outcome[1], pattern)

    def test_an_old_compiler(self) -> None:
        outcome = self.configure("Settings", CMAKE_CXX_COMPILER_ID="GNU", CMAKE_CXX_COMPILER_VERSION="11.4.0")
        self.expect(outcome, False, r"needs GCC 12 .* is version 11\.4\.0\. Install")

    def test_an_old_flint(self) -> None:
        self.write("old/flint/flint.h", "#define __FLINT_VERSION 2\n#define __FLINT_VERSION_MINOR 8\n")
        outcome = self.configure("Dependencies", INTEGRUM_FLINT_INCLUDE_DIR=self.folder / "old")
        self.expect(outcome, False, r"needs FLINT 2\.9 .* has 2\.8\. Install")

    def test_another_flint_than_the_installation_was_built_with(self) -> None:
        self.expect(self.configure("Dependencies", INTEGRUM_BUILT_WITH_FLINT="2.1"), False, "Build Integrum again")

    def test_an_antlr_tool_that_fits_is_used(self) -> None:
        for tool, runtime in ("4.7.2", "4.9"), ("4.9.2", "4.9"), ("4.13.2", "4.13"):
            self.expect(self.configure_antlr(tool, runtime, "exit 1"), True, r"runs as \S*/antlr4 ")

    def test_one_that_does_not_is_replaced(self) -> None:
        self.expect(self.configure_antlr("4.9.2", "4.10", "exit 1"), False, r"4\.9 does not fit .* could not fetch")
        fetch = 'case "$*" in *org.antlr:antlr4:4.10.1:*) touch antlr4-4.10.1-complete.jar; esac'
        self.expect(self.configure_antlr("4.9.2", "4.10", fetch), True, r"runs as java;-jar;\S*4\.10\.1-complete")
        self.expect(self.configure_antlr("4.9.2", "4.99", fetch), False, r"install a tool of version 4\.99")
