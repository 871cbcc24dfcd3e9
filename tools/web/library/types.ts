/** Only the integrand is needed. An empty text counts as none. */
export interface Problem {
  /** Plain text or LaTeX. It may also be a whole problem, such as `\int_0^1 t^2 dt`. */
  integrand: string;
  /** `x`, unless the integrand names another. */
  variable?: string;
  /** Both bounds, or neither. `inf` is infinity. */
  lower?: string;
  upper?: string;
  /** Conditions, such as `a > b > 0 && Element[n, Integers]`. */
  assume?: string;
  /** Gives an answer that is real and continuous where the integrand is real. */
  real?: boolean;
  /** Adds the special values of the parameters. */
  cases?: boolean;
  /** Gives Cauchy's principal value of an integral that diverges at poles. */
  principalValue?: boolean;
  /** Reads `e` as Euler's number where its exponent holds the variable, and in a bound. */
  exponentialE?: boolean;
  /** Checks the answer numerically, and withholds one that fails. */
  verify?: boolean;
  /** Fills the answer's `explanation`. */
  explain?: boolean;
  /** The significant digits of a value, from 1 to 1000; 15 by default. */
  digits?: number;
  /** In seconds; 10 by default, and 0 lifts it. */
  timeLimit?: number;
}

export type Format = "wolfram" | "sympy" | "maxima" | "latex";

/** One expression, in every format. */
export type Written = Record<Format, string>;

/** `numeric` is a definite integral with a value but no closed form. */
export type Status = "solved" | "partial" | "unsolved" | "limit" | "error" | "divergent" | "numeric";

export type Field = "integrand" | "variable" | "lower" | "upper" | "assume";

/** One step of a derivation. */
export interface Explanation {
  /** 0 for the problem itself, 1 for an integral that it leads to, and so on. */
  depth: number;
  /** Text, with LaTeX between dollar signs. */
  sentence: string;
  /** LaTeX, or empty. */
  equation: string;
}

export interface Answer {
  status: Status;
  /** Why the status is not `solved`, or why the check did not pass; otherwise empty. */
  message: string;
  /** Where the text was read literally but may mean something else. */
  warnings: string[];
  /** Of an error. The column counts code points from 1, and is 0 if the whole field is to blame. */
  place?: { field: Field | "options"; column: number };
  /** The problem as it was read. This and the next two are absent if it could not be. */
  question?: Written;
  indefinite?: boolean;
  /** Unless the status is `solved` or `numeric`, it holds an integral for what remains. */
  result?: Written;
  /** Of a definite integral without parameters. Every digit is right. */
  value?: { re: string; im: string; latex: string };
  verification?: "passed" | "failed" | "inconclusive";
  /** Whether it is proved that no antiderivative is elementary. */
  nonelementary: boolean;
  explanation: Explanation[];
}

export interface Parameter {
  name: string;
  latex: string;
  /** A small value that the assumptions allow, if one was found. */
  value: number;
}

/** A number is NaN where it is not real and finite. Only a bound may be infinite. */
export interface Samples {
  integrand: number[];
  /** Empty if none was found, or the parameters are against the assumptions. */
  antiderivative: number[];
  /** Whether the assumptions allow the parameters. */
  assumed: boolean;
  bounds?: [number, number];
}
