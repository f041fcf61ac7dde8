/** The worker's end of the line to the page: each message calls a method of one Run. */

import { Run } from "./run.js";

const run = new Run((progress) => postMessage({ progress }));

addEventListener("message", async ({ data: { id, method, parameters } }) => {
  try {
    postMessage({ id, value: await /** @type {any} */ (run)[method](...parameters) });
  } catch (error) {
    postMessage({ id, error });
  }
});
