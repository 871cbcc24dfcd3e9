"""Runs what a user of release 0.1 wrote against the installation in $INTEGRUM_PREFIX."""

import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).parent
PREFIX = Path(os.environ["INTEGRUM_PREFIX"])
ANSWERS = dict(line.split(" ; ") for line in (HERE / "answers.txt").read_text().splitlines() if line[0] != "#")


def run(*command, text=""):
    return subprocess.run(command, input=text, capture_output=True, text=True, cwd=HERE, check=False)


def output_of(*command, text=""):
    done = run(*command, text=text)
    if done.returncode != 0:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


class Commands(unittest.TestCase):
    def expect(self, program, cases):
        for arguments, code, part in cases:
            with self.subTest(arguments):
                done = run(PREFIX / "bin" / program, *shlex.split(arguments))
                self.assertEqual(done.returncode, code, done.stderr)
                self.assertIn(part, done.stdout)

    def test_integrum(self):
        self.expect("integrum", [
            ("'cos(x)'", 0, "Sin[x]\n"),
            ("-2x", 0, "-x^2\n"),
            ("--var t 2t", 0, "t^2\n"),
            ("'Integrate[2t, t]' --format wolfram", 0, "t^2\n"),
            ("--format sympy 2x", 0, "x**2\n"),
            ("--format maxima 'cos(x)'", 0, "sin(x)\n"),
            ("--format latex 2x", 0, "x^{2}\n"),
            ("--format json 2x", 0, '"result":"x^2"'),
            ("--steps --verify --timeout 0 --jobs 2 'cos(x)'", 0, "Int[Cos[x], x]"),
            ("--help", 0, "--format"),
            ("--version", 0, "."),
            ("x^x^x", 1, "Int["),
            ("x+x^x^x", 1, "Int["),
            ("x/0", 2, ""),
            ("--format none x", 2, ""),
            ("batch absent.txt", 2, ""),
            ("9^9^9^9", 3, ""),
        ])

    def test_lines_give_the_highest_code(self):
        done = run(PREFIX / "bin/integrum", text="2x\nx^x^x\n")
        self.assertEqual((done.returncode, done.stdout.splitlines()[0]), (1, "x^2"))

    def test_batch(self):
        text = "cos(x)\n# a comment\nx+x^x^x\nx^x^x\n9^9^9^9\nx/0\n"
        output = output_of(PREFIX / "bin/integrum", "batch", "--steps", "--verify", "--jobs", "2", "-", text=text)
        objects = [json.loads(line) for line in output.splitlines()]
        self.assertEqual([(each["line"], each["status"]) for each in objects],
                         [(1, "solved"), (3, "partial"), (4, "unsolved"), (5, "limit"), (6, "error")])
        solved, error = objects[0], objects[-1]
        self.assertEqual((solved["input"], solved["result"], solved["verification"]), ("cos(x)", "Sin[x]", "passed"))
        self.assertIsInstance(solved["micros"], int)
        self.assertLessEqual({"rule", "method", "reference", "depth", "integrand", "result"}, set(solved["steps"][0]))
        self.assertEqual((error["result"], error["column"], type(error["message"])), (None, 3, str))

    def test_rulec(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "faulty.m").write_text("Int[x_, x_Symbol] := NoSuchFunction[x]\n")
            self.expect("rulec", [
                ("check rules identities.m", 0, "0 errors"),
                ("check rules/manifest.txt", 0, "0 errors"),
                ("check rules/more", 0, "0 errors"),
                (f"check {folder}/faulty.m", 1, "1 error"),
                (f"check --syntax-only {folder}/faulty.m", 0, "0 errors"),
                ("check absent.m", 2, ""),
                ("list rules", 0, "\tbinding\tfirst source, second source\n"),
                ("try 'Erfc[x]' rules --steps --no-tidy", 0, "defaults"),
                ("try 'Erfc[x]' rules --explain defaults", 0, "defaults"),
                ("try 'Tan[x]' rules", 1, "Int[Tan[x], x]"),
                ("verify identities.m --jobs 1 --seed 2 --verbose", 0, "2 of 2 rules verified"),
                ("verify identities.m --only own-substitution --mutate", 0, "caught"),
                ("verify late.m", 1, "0 of 1 rules verified"),
                (f"emit identities.m -o {folder}/a", 0, ""),
                (f"emit identities.m --output {folder}/b --name mine", 0, ""),
                ("helpers", 0, "`EqQ[u, v]`"),
                ("--help", 0, "verify"),
                ("--version", 0, "rulec"),
            ])
            self.assertTrue(Path(folder, "b/mine.h").exists())

    def test_interpreted_rules_keep_their_meaning(self):
        for integrand, answer in ANSWERS.items():
            with self.subTest(integrand):
                self.assertEqual(output_of(PREFIX / "bin/rulec", "try", integrand, "rules"), answer + "\n")

    def test_a_file_and_the_built_in_rules_each_keep_their_names(self):
        for paths in [("beside_rules.m", "../../../rules"), ("../../../rules", "beside_rules.m")]:
            with self.subTest(paths):
                rulec = PREFIX / "bin/rulec"
                self.assertEqual(output_of(rulec, "try", "LogIntegral[Sin[x]]", *paths), "6*x\n")
                self.assertEqual(output_of(rulec, "try", "Int[x^3/(E^x - 1), {x, 0, Infinity}]", *paths), "Pi^4/15\n")


class Programs(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.build = Path(folder.name)
        output_of("cmake", "-S", HERE, "-B", cls.build, f"-DCMAKE_PREFIX_PATH={PREFIX}")
        output_of("cmake", "--build", cls.build, "--parallel", "2")

    def test_both_apis(self):
        output_of(self.build / "cpp_api")
        output_of(self.build / "c_api")

    def test_pkg_config_needs_no_loader_path(self):
        flags = output_of("pkg-config", "--cflags", "--libs", next(PREFIX.rglob("integrum.pc")))
        output_of("cc", "c_api.c", *shlex.split(flags), "-o", self.build / "by_pkg_config")
        output_of(self.build / "by_pkg_config")

    def test_compiled_rules_keep_their_meaning(self):
        answers = output_of(self.build / "own_rules", "constructs", *ANSWERS).splitlines()
        self.assertEqual(dict(zip(ANSWERS, answers)), ANSWERS)

    def test_only_a_set_with_no_name_acts_unasked(self):
        self.assertEqual(output_of(self.build / "own_rules", "none", "1/(1+x^2)", "sinh(x)"), "-ArcCot[x]\nCosh[x]\n")
        self.assertEqual(output_of(self.build / "own_rules", "late", "sinh(x)"), "7*x\n")


if __name__ == "__main__":
    unittest.main()
