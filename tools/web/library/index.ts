// The engine, for Node.js and browsers.
import createCore, { type Core } from "./core.js";
import type { Answer, Parameter, Problem, Samples } from "./types.js";

export type * from "./types.js";

// JSON has neither NaN nor infinity.
interface SamplesInJson {
  integrand: (number | null)[];
  antiderivative: (number | null)[];
  assumed: boolean;
  bounds?: [string, string];
}

/** The engine ran out of the host's stack or memory. It starts afresh for the next call. */
export class EngineStopped extends Error {}

export interface Engine {
  /** Such as `1.2.3`. */
  version(): Promise<string>;
  /** Bad input and limits are reported in the answer's status. */
  integrate(problem: Problem): Promise<Answer>;
  /** The parameters of the latest problem; null unless that was a single integral. */
  parameters(): Promise<Parameter[] | null>;
  /** The latest problem's integrand and antiderivative at these points; null unless it was a single integral. */
  sample(points: number[], parameters?: Record<string, number>): Promise<Samples | null>;
}

function start(compiled?: WebAssembly.Module): Promise<Core> {
  // FLINT prints before it gives up, and the engine then tries another way.
  const silent = { print: () => undefined, printErr: () => undefined };
  if (compiled === undefined) return createCore(silent);
  return new Promise((resolve, reject) => {
    createCore({
      ...silent,
      instantiateWasm: (imports, receive) => void WebAssembly.instantiate(compiled, imports).then(receive, reject),
    }).then(resolve, reject);
  });
}

/** Starts an engine: from `core.wasm` beside this file, or from a module that has been compiled from it. */
export async function load(compiled?: WebAssembly.Module): Promise<Engine> {
  let core: Core | undefined = await start(compiled);

  async function request<Value>(body: object): Promise<Value> {
    const json = JSON.stringify(body);
    core ??= await start(compiled);
    let text: string;
    try {
      text = core.ccall("integrum_request", "string", ["string"], [json]);
    } catch (cause) {
      core = undefined; // No destructor has run, so its memory cannot be trusted.
      throw new EngineStopped(`the engine stopped: ${String(cause)}`, { cause });
    }
    const reply = JSON.parse(text) as { value: Value } | { error: string };
    if ("error" in reply) throw new Error(reply.error);
    return reply.value;
  }

  return {
    version: () => request({ action: "version" }),
    parameters: () => request({ action: "parameters" }),

    async integrate(problem) {
      try {
        return await request<Answer>({ action: "integrate", problem });
      } catch (error) {
        if (!(error instanceof EngineStopped)) throw error;
        return { status: "limit", message: error.message, warnings: [], nonelementary: false, explanation: [] };
      }
    },

    async sample(points, parameters = {}) {
      const reply = await request<SamplesInJson | null>({ action: "sample", points, parameters });
      if (reply === null) return null;
      return {
        integrand: reply.integrand.map((y) => y ?? NaN),
        antiderivative: reply.antiderivative.map((y) => y ?? NaN),
        assumed: reply.assumed,
        ...(reply.bounds && { bounds: [Number(reply.bounds[0]), Number(reply.bounds[1])] }),
      };
    },
  };
}
