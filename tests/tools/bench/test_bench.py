"""The benchmark's translation, statistics, and handling of processes that hang or die."""

import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from chart import draw_chart
from dialogue import Dialogue
from problems import Problem, parse_definite_problems, parse_problems, seeded_sample
from rule_copies import RULE, with_new_shape, write_copies
from runner import run_again, run_system
from scaling import FAMILIES, Cost, row
from summary import Attempt, Comparison, Run, answer_size, comparison_table, percentile, summary_table
from systems import System
from tables import duration
from translate import FRICAS, GIAC, MAXIMA, SYMPY, Untranslatable, translate

OWN = Run("Integrum", "", [Attempt("a", "answered", 1e-4, 1), Attempt("b", "answered", 2e-4, 1), Attempt("c", "crash")])
PEER = Run("Giac", "1", [Attempt("a", "answered", 3e-3, 2), Attempt("b", "timeout"), Attempt("c", "answered", 1, 4)])
BOTH = Comparison("a < b", 9, OWN, [PEER])


class Translation(unittest.TestCase):
    def test_spellings(self) -> None:
        for dialect, wolfram, expected in [
            (GIAC, "e + i*x", "(e0+(i0*x))"),
            (GIAC, "e0 + E^x + I", "((e00+exp(x))+i)"),
            (GIAC, "x^(-1/2)", "(1/(x^(1/2)))"),
            (GIAC, "x^(-(1/2))", "(1/(x^(1/2)))"),
            (MAXIMA, "-x^2^m", "(-(x^(2^m)))"),
            (MAXIMA, "PolyLog[2, Pi*x]", "li[2]((%pi*x))"),
            (FRICAS, "D/ArcTanh[x]/a", "((D0/atanh(x))/a)"),
            (SYMPY, "Log[b, x]", "(log(x)/log(b))"),
        ]:
            self.assertEqual(translate(wolfram, dialect), expected)

    def test_refuses_what_it_cannot_spell(self) -> None:
        for wolfram in ["f[x]", "Sin[x, y]", "2 x", "0.5*x"]:
            self.assertRaises(Untranslatable, translate, wolfram, MAXIMA)

    def test_a_rule_copy_changes_only_the_pattern(self) -> None:
        self.assertEqual(
            with_new_shape("Int[a_ + f[x_, 1],\n  x_Symbol] := Int[a, x]", 1),
            "Int[Erf[3*x_]*(a_ + f[x_, 1]), x_Symbol] := Int[a, x]",
        )

    def test_copies_stay_with_their_private_definitions(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            rules, copy = Path(folder, "rules"), Path(folder, "copy")
            rules.mkdir()
            (rules / "manifest.txt").write_text("a.m\n")
            (rules / "a.m").write_text("Int[x_, x_Symbol] := Own[x]\nInt[x_, {x_Symbol, 0, 1}] := 1/2\n")
            write_copies(rules, copy, 4)
            self.assertEqual(RULE.findall((copy / "a.m").read_text())[2:],
                             [f"Int[Erf[{k}*x_]*(x_), x_Symbol] := Own[x]" for k in (2, 3)])


class Problems(unittest.TestCase):
    def test_fields_and_comments(self) -> None:
        text = "(* a (* b *)\n{x, x, 1, 0} *)\n{Log[2, t], t, 1, f[t, 1]}\n"
        self.assertEqual(parse_problems(text, "f.m"), [Problem("f.m:3", "Log[2, t]", "t", "f[t, 1]")])
        self.assertRaisesRegex(ValueError, "f.m:1", parse_problems, "{x, x}", "f.m")

    def test_definite_problems_have_bounds_and_no_assumptions(self) -> None:
        line = '{"integrand": "x", "lower": "0", "upper": "Pi"'
        problems = parse_definite_problems(line + "}\n\n" + line + ', "assume": "a > 0"}', "f")
        self.assertEqual([each.as_integral() for each in problems], ["Int[x, {x, 0, Pi}]"])
        self.assertRaisesRegex(ValueError, "f:1", parse_definite_problems, "{}", "f")

    def test_no_closed_form(self) -> None:
        bests = ["0", "x + Unintegrable[x^x, x]", "CannotIntegrate[x^x, x]", "x^10", ""]
        self.assertEqual([Problem("", "x", best=best).has_no_closed_form() for best in bests], [1, 1, 1, 0, 0])
        self.assertFalse(Problem("", "x", best="0", bounds=("-1", "1")).has_no_closed_form())

    def test_the_sample_depends_on_the_seed_alone(self) -> None:
        problems = [Problem(str(number), "x") for number in range(100)]
        self.assertEqual(seeded_sample(problems, 5, 1), seeded_sample(problems[::-1], 9, 1)[:5])
        self.assertNotEqual(seeded_sample(problems, 5, 1), seeded_sample(problems, 5, 2))


class Statistics(unittest.TestCase):
    def test_percentile(self) -> None:
        self.assertEqual(percentile([float(k) for k in range(200, 0, -1)], 99), 198)
        self.assertEqual(percentile([2, 1], 99), 2)

    def test_size_ignores_spelling(self) -> None:
        spellings = ["-Sqrt[a*x]/2", "-sqrt(a*x)/2", "((-1)*(a*x)^(1/2))/2", "-(1/2)*(a*x)**(1/2)"]
        self.assertEqual([answer_size(text) for text in spellings], [4] * 4)

    def test_duration(self) -> None:
        self.assertEqual([duration(each) for each in (4.567e-5, 9.9999e-4, 12.34)], ["45.7 µs", "1 ms", "12.3 s"])

    def test_the_ratio_covers_problems_that_both_answer(self) -> None:
        line = comparison_table(BOTH).splitlines()[-1]
        self.assertEqual(line, "| Giac 1 | 3 | 67% | 1 | 3.00 | 501 ms | 501 ms | 1 s | 1 | 30.0 |")

    def test_the_summary_has_the_median_run_and_the_fastest_peer(self) -> None:
        own = Run("Integrum", "", [Attempt("a", "answered", 1, 1, (2, 1)), Attempt("b", "unanswered")])
        peers = [
            Run("Maxima", "", [Attempt("a", "answered", 500, 1, (400, 100))]),
            Run("Giac", "", [Attempt("a", "answered", 9, 1, (8, 5)), Attempt("b", "answered", 1, 1, (1, 1))]),
            Run("FriCAS", "", [Attempt("a", "untranslated")]),
            Run("SymPy", "", [Attempt("a", "timeout"), Attempt("b", "timeout")]),
        ]
        self.assertEqual(
            summary_table([Comparison("s", 7, own, peers)]).splitlines()[-1],
            "| s | 2 of 7 | 1 s (50%) | 200× (100% of 1) | 5.0× (100%) | not asked | (0%) "
            "| Giac, 5.0× (runs: 4.0 to 9.0) |",
        )

    def test_the_chart_is_xml_and_names_each_set_and_system(self) -> None:
        silent = Comparison("hard", 5, OWN, [Run("Giac", "1", [Attempt("a", "timeout")])])
        words = set(ElementTree.fromstring(draw_chart([BOTH, silent], 10, "caption")).itertext())
        self.assertLessEqual({"a < b (3 of 9)", "30.0 times as fast as Giac", "hard (3 of 5)", "Giac 1"}, words)


class Scaling(unittest.TestCase):
    def test_inputs(self) -> None:
        texts = {family.name: family.text(2) for family in FAMILIES}
        self.assertEqual(texts["terms `ak*x^k`"], "a1*x^1 + a2*x^2")
        self.assertEqual(texts["terms `Abs[x - k]`, definite"], "Int[Abs[x - 1] + Abs[x - 2], {x, 0, 2}]")

    def test_growth_is_the_worst_step_among_solved_sizes(self) -> None:
        costs = [Cost("solved", 1, 10), Cost("solved", 30, 10), Cost("solved", 60, 25), Cost("limit", 9000, 900)]
        self.assertEqual(row("f", costs), ["f", "1 s", "30 s", "60 s", "9000 s, limit", "30.0", "2.5", "25 MB"])


class Echo(System):
    """Answers with the integrand, unless that is `hang` or `die`."""

    name = "Echo"
    script = "while (s := input()) != 'die': s == 'hang' or print('@' + s, flush=True)"
    command = [sys.executable, "-c", script]

    def prepare(self, dialogue: Dialogue) -> str:
        return "1"

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        return 0.0, dialogue.ask(problem.integrand, "@(.*)", 0.05 if problem.integrand == "hang" else limit)


class Running(unittest.TestCase):
    problems = [Problem(text, text) for text in ["hang", "x", "die", "y"]]

    def test_a_process_is_replaced_when_it_hangs_or_dies(self) -> None:
        run = run_system(Echo(), self.problems, limit=60, jobs=1, budget=600)
        self.assertEqual([attempt.outcome for attempt in run.attempts], ["timeout", "answered", "crash", "answered"])

    def test_no_problem_is_begun_after_the_budget(self) -> None:
        self.assertEqual(len(run_system(Echo(), self.problems, limit=60, jobs=1, budget=0).attempts), 1)

    def test_a_later_run_repeats_only_what_was_answered(self) -> None:
        first = [Attempt("hang", "answered", 1), Attempt("x", "answered", 1), Attempt("y", "timeout")]
        run = run_again(Echo(), Run("Echo", "1", first), self.problems, limit=60, jobs=1)
        self.assertEqual([attempt.repeats for attempt in run.attempts], [(60,), (0,), ()])
