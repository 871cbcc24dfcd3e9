// The messages between the page and its worker.
import type { Answer, Parameter, Problem, Samples } from "../library/types.js";

export interface Curves extends Samples {
  points: number[];
}

export interface Calls {
  integrate(problem: Problem): Promise<Answer>;
  parameters(nothing: null): Promise<Parameter[] | null>;
  curves(parameters: Record<string, number>): Promise<Curves | null>;
}

export type ArgumentOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type ValueOf<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

export interface Request {
  id: number;
  name: keyof Calls;
  argument: unknown;
  // Compiled by the page, so that a worker which replaces a stopped one starts at once.
  compiled: WebAssembly.Module;
}

export type Reply = { id: number; value: unknown } | { id: number; error: string };
