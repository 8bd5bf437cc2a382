import { run } from "./uses.js";

Object.assign(globalThis, { result: run(() => new Worker(new URL("elkjs/lib/elk-worker.min.js", import.meta.url))) });
