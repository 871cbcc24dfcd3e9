"""Writes a Wolfram integrand in a peer's syntax."""

import ast
from dataclasses import dataclass


class Untranslatable(Exception):
    pass


@dataclass(frozen=True)
class Dialect:
    constants: dict[str, str]
    functions: dict[tuple[str, int], str]  # By name and arity; {0} is the first argument.


def _dialect(constants: str, unary: dict[str, str], binary: dict[str, str]) -> Dialect:
    circular = ["Sin", "Cos", "Tan", "Cot", "Sec", "Csc"]
    trigonometric = circular + [name + "h" for name in circular]
    names = {name: name.lower() for name in [*trigonometric, "Sqrt", "Exp", "Log", "Erf", "Abs", "Floor", "Ceiling"]}
    names |= {"Arc" + name: "a" + name.lower() for name in trigonometric}
    functions = {(name, 1): own if "{" in own else own + "({0})" for name, own in (names | unary).items()}
    functions |= {(name, 2): own for name, own in ({"Log": "(log({1})/log({0}))"} | binary).items()}
    return Dialect(dict(zip(["E", "I", "Pi", "Infinity"], constants.split(), strict=True)), functions)


def _special(spellings: str) -> dict[str, str]:
    names = "Erfc Erfi FresnelS FresnelC ExpIntegralEi LogIntegral SinIntegral CosIntegral SinhIntegral CoshIntegral"
    return {name: own for name, own in zip(names.split(), spellings.split(), strict=True) if own != "-"}


MAXIMA = _dialect(
    "%e %i %pi inf",
    _special("erfc erfi fresnel_s fresnel_c expintegral_ei expintegral_li expintegral_si expintegral_ci "
             "expintegral_shi expintegral_chi"),
    {"PolyLog": "li[{0}]({1})", "Gamma": "gamma_incomplete({0},{1})", "ExpIntegralE": "expintegral_e({0},{1})"},
)
GIAC = _dialect(
    "exp(1) i pi (+infinity)",
    _special("erfc - - - Ei Li Si Ci - -")
    | {"ArcCoth": "atanh(1/({0}))", "ArcSech": "acosh(1/({0}))", "ArcCsch": "asinh(1/({0}))"}
    | {"Sech": "(1/cosh({0}))", "Csch": "(1/sinh({0}))", "Coth": "(1/tanh({0}))"},
    {"Gamma": "Gamma({0},{1})"},
)
FRICAS = _dialect(
    "%e sqrt(-1) %pi %plusInfinity",
    _special("(1-erf({0})) erfi fresnelS fresnelC Ei li Si Ci Shi Chi"),
    {"PolyLog": "polylog({0},{1})", "Gamma": "Gamma({0},{1})"},
)
SYMPY = _dialect(
    "E I pi oo",
    _special("erfc erfi fresnels fresnelc Ei li Si Ci Shi Chi"),
    {"PolyLog": "polylog({0},{1})", "Gamma": "uppergamma({0},{1})", "ExpIntegralE": "expint({0},{1})"},
)

_OPERATORS: dict[type[ast.operator], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}


def safe_symbol(name: str) -> str:
    """Renames what some peer defines: Giac's e and i, FriCAS's D, SymPy's S, any word. The order stays."""
    return name + "0" if len(name) > 1 or name in "eiCDNOQS" else name


def translate(wolfram: str, dialect: Dialect) -> str:
    # With ** for ^, Wolfram's arithmetic is Python's, and f[u] is a subscript.
    try:
        return _write(ast.parse(wolfram.replace("^", "**"), mode="eval").body, dialect)
    except SyntaxError as error:
        raise Untranslatable(f"cannot read {wolfram}") from error


def _write(node: ast.expr, dialect: Dialect) -> str:
    match node:
        case ast.Constant(value=int(number)):
            return str(number)
        case ast.Name(id=name):
            return dialect.constants.get(name, safe_symbol(name))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"(-{_write(operand, dialect)})"
        case ast.BinOp(op=ast.Pow(), left=base, right=exponent):
            return _write_power(base, exponent, dialect)
        case ast.BinOp(op=operator, left=left, right=right) if type(operator) in _OPERATORS:
            return f"({_write(left, dialect)}{_OPERATORS[type(operator)]}{_write(right, dialect)})"
        case ast.Subscript(value=ast.Name(id=name), slice=inside):
            arguments = inside.elts if isinstance(inside, ast.Tuple) else [inside]
            if form := dialect.functions.get((name, len(arguments))):
                return form.format(*(_write(argument, dialect) for argument in arguments))
    raise Untranslatable(f"no spelling for {ast.unparse(node)}")


def _write_power(base: ast.expr, exponent: ast.expr, dialect: Dialect) -> str:
    if isinstance(base, ast.Name) and base.id == "E":
        return f"exp({_write(exponent, dialect)})"
    # Giac can be wrong for u^(-1/2) where it is right for 1/u^(1/2).
    if positive := _without_minus(exponent):
        return f"(1/{_write_power(base, positive, dialect)})"
    return f"({_write(base, dialect)}^{_write(exponent, dialect)})"


def _without_minus(node: ast.expr) -> ast.expr | None:
    match node:
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return operand
        case ast.BinOp(op=ast.Div(), left=ast.UnaryOp(op=ast.USub(), operand=numerator), right=denominator):
            return ast.BinOp(numerator, ast.Div(), denominator)
    return None
