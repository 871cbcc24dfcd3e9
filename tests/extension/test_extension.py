"""Follows docs/adding-a-function.md against the installation in $INTEGRUM_PREFIX."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import sympy

HERE = Path(__file__).parent
PREFIX = Path(os.environ["INTEGRUM_PREFIX"])
PAGE = (HERE / "../../docs/adding-a-function.md").read_text()


def output_of(*command, text=""):
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


class Extension(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        examples = re.findall(r"```mathematica\n(.*?)```", PAGE, re.DOTALL)
        for name, text in zip(["dawson.m", "operators.m"], examples, strict=True):
            (cls.folder / name).write_text(text)
        build = cls.folder / "build"
        output_of("cmake", "-S", HERE, "-B", build, f"-DCMAKE_PREFIX_PATH={PREFIX}", f"-DRULES={cls.folder}")
        output_of("cmake", "--build", build, "--parallel", "2")

    def answer(self, problem):
        return output_of(self.folder / "build/every_format", problem).splitlines()

    def test_the_function_and_its_rules_verify(self):
        report = output_of(PREFIX / "bin/rulec", "verify", self.folder / "dawson.m")
        self.assertIn("1 of 1 functions verified\n2 of 2 rules verified", report)

    def test_the_operators_verify(self):
        output_of(PREFIX / "bin/rulec", "verify", self.folder / "operators.m")

    def test_wolfram_and_latex(self):
        wolfram, _, _, latex, *rules = self.answer("x dawson(-x)")
        self.assertEqual(wolfram, "DawsonF[x]/2 - x/2")
        self.assertEqual(latex, r"\frac{\operatorname{F}\left(x\right)}{2} - \frac{x}{2}")
        self.assertIn("dawson-first-moment", rules)

    def test_sympy_finds_the_integrand_again(self):
        x = sympy.Symbol("x")
        integrand = x**3 * sympy.sqrt(sympy.pi) / 2 * sympy.exp(-4 * x**2) * sympy.erfi(2 * x)
        answer = sympy.sympify(self.answer("x^3 DawsonF[2x]")[1])
        self.assertEqual(sympy.simplify(answer.diff(x) - integrand), 0)

    @unittest.skipUnless(shutil.which("maxima"), "Maxima is not installed")
    def test_maxima_finds_the_integrand_again(self):
        difference = f"diff({self.answer('x^3 dawsonf(2x)')[2]}, x) - x^3*sqrt(%pi)/2*exp(-4*x^2)*erfi(2*x)"
        output = output_of("maxima", "--very-quiet", text=f"display2d: false$ ratsimp({difference});")
        self.assertEqual(output.split()[-1], "0")

    def test_operators_have_steps_and_spellings(self):
        self.assertEqual(self.answer("Antidifference[3^k, k]")[::4], ["3^k/2", "geometric-sum"])
        wolfram, _, _, latex = self.answer("Antidifference[Tan[k], k]")
        self.assertEqual((wolfram, latex), ("Antidifference[Tan[k], k]", r"\sum_{k} \tan\left(k\right)"))

    def test_a_built_in_operator_takes_further_rules(self):
        self.assertEqual(self.answer("Int[E^(-t^2), {t, 0, Infinity}]")[::4], ["Sqrt[Pi]/2", "half-line-gaussian"])

    def test_the_page_lists_every_routine(self):
        table = (HERE / "../../runtime/numerics/kernels.cpp").read_text()
        listed = set(re.findall(r"`((?:acb|appell|owen)_[\w:]+)`", PAGE))
        self.assertEqual(listed, set(re.findall(r'\{"([\w:]+)", \d', table)))


if __name__ == "__main__":
    unittest.main()
