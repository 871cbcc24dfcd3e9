// Runs the engine away from the page's thread.
import { type Engine, load } from "../library/index.js";
import { pointsToPlot } from "./plot-range.js";
import type { Calls, Reply, Request } from "./protocol.js";

function callsOf(engine: Engine): Calls {
  return {
    integrate: (problem) => engine.integrate(problem),
    parameters: () => engine.parameters(),
    async curves(parameters) {
      const points = pointsToPlot((await engine.sample([], parameters))?.bounds);
      const samples = await engine.sample(points, parameters);
      return samples && { ...samples, points };
    },
  };
}

let calls: Promise<Calls> | undefined;

async function replyTo({ id, name, argument, compiled }: Request): Promise<Reply> {
  try {
    calls ??= load(compiled).then(callsOf);
    return { id, value: await (await calls)[name](argument as never) };
  } catch (error) {
    return { id, error: String(error) };
  }
}

addEventListener("message", (event: MessageEvent<Request>) => {
  void replyTo(event.data).then((reply) => {
    postMessage(reply);
  });
});
