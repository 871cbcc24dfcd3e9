"""Times SymPy's integrate on each line `INTEGRAND;VARIABLE[;LOWER;UPPER]` of standard input."""

import importlib
import sys
import time


def main() -> None:
    sympy = importlib.import_module("sympy")  # By name, as it has no type annotations.
    print("@version", sympy.__version__)
    for line in filter(str.strip, sys.stdin):
        sympy.core.cache.clear_cache()
        integrand, *over = map(sympy.sympify, line.split(";"))
        start = time.perf_counter()
        try:
            answer = sympy.integrate(integrand, tuple(over), conds="none")
        except Exception:  # It gives up with many kinds of error.
            answer = ""
        print("@time", time.perf_counter() - start)
        print("@answer", answer)


if __name__ == "__main__":
    main()
