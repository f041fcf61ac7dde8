/** The worker's end of the line to the page. The first message makes a Run; others call it. */

import { Run } from "./run.js";

/** @type {any} */
let run;

addEventListener("message", async ({ data: { id, method, parameters } }) => {
  try {
    if (method) return postMessage({ id, value: await run[method](...parameters) });
    run = new Run(parameters[0], parameters[1], (progress) => postMessage({ progress }));
    postMessage({ id });
  } catch (error) {
    postMessage({ id, error });
  }
});
