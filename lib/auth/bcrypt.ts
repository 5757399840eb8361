import { once } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import { perProcess } from "@/lib/config/per-process";

export interface Bcrypt {
  hash: (text: string, cost: number) => Promise<string>;
  verify: (text: string, hash: string) => Promise<boolean>;
}

const workerSource = `
  const bcrypt = require("bcryptjs");
  require("node:worker_threads").parentPort.on("message", ({ method, args, port }) => {
    try { port.postMessage(bcrypt[method](...args)); } catch { port.postMessage(false); }
  });`;

/** For systems without the native module. It runs in a worker, as it would stall every other request otherwise. */
export function portableBcrypt(): Bcrypt {
  const worker = new Worker(workerSource, { eval: true });
  worker.unref();
  async function call<T>(method: string, ...args: unknown[]): Promise<T> {
    const { port1, port2 } = new MessageChannel();
    worker.postMessage({ method, args, port: port2 }, [port2]);
    const [result] = (await once(port1, "message")) as [T];
    port1.close();
    return result;
  }
  return {
    hash: (text, cost) => call("hashSync", text, cost),
    verify: (text, hash) => call("compareSync", text, hash),
  };
}

export function bcrypt(): Promise<Bcrypt> {
  return perProcess("bcrypt", () =>
    import("@node-rs/bcrypt").then(
      (native): Bcrypt => ({ hash: (text, cost) => native.hash(text, { cost }), verify: native.verify }),
      portableBcrypt,
    ),
  );
}
