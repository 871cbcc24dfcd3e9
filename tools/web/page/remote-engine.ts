// The page's side of the worker. Work is stopped by ending the worker, as WebAssembly cannot be interrupted.
import type { ArgumentOf, Calls, Reply, Request, ValueOf } from "./protocol.js";

export class Stopped extends Error {}

// Work that ends within this time is let finish, so that typing does not start a worker for every key.
const GRACE_MS = 200;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch("core.wasm");
  if (!response.ok) throw new Error(`core.wasm could not be loaded: status ${response.status}`);
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export class RemoteEngine {
  private readonly compiled = compile();
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private worker: Worker | undefined = this.startWorker();
  private lastCall: Promise<unknown> = Promise.resolve();
  private lastId = 0;

  call<Name extends keyof Calls>(name: Name, argument: ArgumentOf<Name>): Promise<ValueOf<Name>> {
    const id = ++this.lastId;
    const worker = (this.worker ??= this.startWorker());
    const reply = new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      this.compiled.then((compiled) => {
        worker.postMessage({ id, name, argument, compiled } satisfies Request);
      }, reject);
    });
    this.lastCall = reply.catch(() => undefined).finally(() => this.waiting.delete(id));
    return reply as Promise<ValueOf<Name>>;
  }

  /** The calls in progress fail with the reason. */
  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const call of this.waiting.values()) call.reject(reason);
  }

  /** Waits briefly for the calls made so far, and stops them if they go on. */
  async makeIdle(): Promise<void> {
    const timer = setTimeout(() => {
      this.stop();
    }, GRACE_MS);
    await this.lastCall;
    clearTimeout(timer);
  }

  private startWorker(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      const call = this.waiting.get(data.id);
      if ("error" in data) call?.reject(new Error(data.error));
      else call?.resolve(data.value);
    });
    worker.addEventListener("error", () => {
      this.stop(new Error("the worker could not be started"));
    });
    return worker;
  }
}
