import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "../bytes";
import { byId } from "../dom";
import type { Answers, FromWorker, Job, Requests, ToWorker } from "./protocol";

/** tools/bundle.ts fills this in. */
declare const WORKER_SOURCE: string;

const MOST_SECONDS = 30;

// A worker made from a blob obeys the page's Content-Security-Policy. One from a file would not.
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

let compiled: Promise<WebAssembly.Module> | undefined;

async function compileModule(): Promise<WebAssembly.Module> {
  const packed = fromBase64(byId("module", HTMLScriptElement).text);
  const unpacked = new XzReadableStream(new Blob([packed]).stream());
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** scmc in a worker of its own. One that is stuck or has crashed is replaced for the next request. */
export class Compiler {
  #worker: Worker | undefined;
  #giveUp: ((reason: string) => void) | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Rejects with a sentence for the user. */
  ask<J extends Job>(job: J, request: Requests[J]): Promise<Answers[J]> {
    const answer = this.#queue.then(() => this.#send(JSON.stringify({ job, ...request })));
    this.#queue = answer.catch(() => {});
    return answer.then((json) => JSON.parse(json));
  }

  stop(): void {
    this.#giveUp?.("Stopped.");
  }

  async #send(request: string): Promise<string> {
    let timer: number | undefined;
    try {
      return await new Promise<string>((resolve, reject) => {
        const giveUp = (reason: string): void => reject(new Error(reason));
        const late = `scmc was still busy after ${MOST_SECONDS} seconds, so it was restarted.`;
        timer = window.setTimeout(() => giveUp(late), MOST_SECONDS * 1000);
        this.#giveUp = giveUp;
        this.#exchange(request).then(resolve, reject);
      });
    } catch (error) {
      this.#worker?.terminate();
      this.#worker = undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      this.#giveUp = undefined;
    }
  }

  async #exchange(request: string): Promise<string> {
    this.#worker ??= new Worker(workerUrl);
    const worker = this.#worker;
    compiled ??= compileModule();
    const message: ToWorker = { module: await compiled, request };
    const reply = await new Promise<FromWorker>((resolve) => {
      worker.onmessage = (event: MessageEvent<FromWorker>) => resolve(event.data);
      worker.onerror = (event) => resolve({ crash: event.message });
      worker.postMessage(message);
    });
    if ("crash" in reply) {
      throw new Error(`scmc crashed and was restarted. This is a bug in scmc (${reply.crash}).`);
    }
    return reply.answer;
  }
}
