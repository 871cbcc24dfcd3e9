// What Emscripten makes of engine/bridge.cpp.

export interface Core {
  ccall(name: "integrum_request", returns: "string", types: ["string"], values: [string]): string;
}

export default function createCore(options: {
  print(line: string): void;
  printErr(line: string): void;
  instantiateWasm?(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void;
}): Promise<Core>;
