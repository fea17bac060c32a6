import { answer, initSync } from "scmc-wasm";
import type { FromWorker, ToWorker } from "./protocol";

function reply({ module, request }: ToWorker): FromWorker {
  try {
    initSync({ module });
    return { answer: answer(request) };
  } catch (error) {
    return { crash: String(error) };
  }
}

addEventListener("message", (event: MessageEvent<ToWorker>) => postMessage(reply(event.data)));
