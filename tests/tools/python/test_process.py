"""Threads, signals, memory and other libraries. Most of these need a process of their own."""

import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import integrum
import pytest

# With no limit, this runs for far longer than a test may.
ENDLESS = '["sin(x^x)^(1/3)*exp(sin(300*x))"], ("x", 1, 50), digits=1000'


def output_of(program):
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(program)], capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


def interrupted(handler, call):
    """The signal comes from a Python thread, once the process has worked a while, so the GIL must be free."""
    return output_of(f"""
        import os, signal, threading, time, integrum
        signal.signal(signal.SIGINT, {handler})
        def interrupt(start=time.process_time()):
            while time.process_time() < start + 0.1:
                time.sleep(0.005)
            os.kill(os.getpid(), signal.SIGINT)
        threading.Thread(target=interrupt).start()
        try:
            print({call})
        except KeyboardInterrupt:
            print("stopped;", integrum.integrate("x"))
    """)


@pytest.mark.parametrize("count", [1, 100])
def test_ctrl_c_stops_an_integration(count):
    call = f"integrum.solve({count} * {ENDLESS}, timeout=None, jobs=3)"
    assert interrupted("signal.default_int_handler", call) == "stopped; x^2/2"


def test_work_goes_on_after_a_handler_that_does_not_raise():
    call = f"integrum.solve({ENDLESS}, timeout=1)[0].message"
    assert interrupted("lambda *_: print('handled')", call).splitlines() == ["handled", "the time limit is reached"]


def test_threads_give_the_same_answers_and_share_expressions():
    integrands = [integrum.parse(f"x^{n % 5}/(x^3 + {n})") for n in range(1, 60)]
    expected = [integrum.integrate(each) for each in integrands]
    assert integrum.integrate(integrands, jobs=4) == expected
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(integrum.integrate, integrands * 2)) == expected * 2


def test_a_thread_with_a_small_stack():
    program = """
        import threading, integrum
        threading.stack_size(256 << 10)
        text = "(" * 900 + "x" + ")" * 900
        threading.Thread(target=lambda: print(integrum.integrate(text))).start()
    """
    assert output_of(program) == "x^2/2"


def test_the_process_ends_while_a_daemon_thread_works():
    program = """
        import threading, integrum
        working = threading.Event()
        def work():
            while True:
                integrum.integrate("1/(1+x^4)")
                working.set()
        threading.Thread(target=work, daemon=True).start()
        print(working.wait())
    """
    assert output_of(program) == "True"


def test_memory_stays_flat():
    program = """
        import resource, integrum
        def peak_after(start):
            for n in range(start, start + 4000):
                integrum.integrate(f"a{n}/(x^2 - {n}^20)")
            return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        before = peak_after(1)
        print(peak_after(5000) - before)
    """
    assert int(output_of(program)) < 1024  # KiB.


def test_text_needs_neither_sympy_nor_numpy():
    program = """
        import sys
        sys.modules["sympy"] = sys.modules["numpy"] = None
        import integrum
        print(integrum.integrate("2x")(3), len(integrum.steps("2x")._repr_latex_()) > 0)
    """
    assert output_of(program) == "9.0 True"


@pytest.mark.parametrize("modules", ["flint, integrum", "integrum, flint"])
def test_beside_python_flint(modules):
    program = f"""
        import {modules}
        for _ in range(2):
            factors = flint.fmpz_poly([-(10**40), 0, 0, 0, 1]).factor()[1]
            answer = integrum.integrate("1/(x^4 - 10^40)", verify=True).diff()(0) * 1e40
            decimal = integrum.integrate("x^x", ("x", 0, 1), digits=5)
            print(len(factors), round(answer), flint.arb(2).zeta().str(5, radius=False), decimal)
    """
    assert output_of(program).splitlines() == ["3 -1 1.6449 0.78343"] * 2
