/** Slow tasks of which only the latest matters. */

/**
 * A task is a generator, which writes `yield* after(promise)` where a function would `await`.
 * Unlike such a function, it can be stopped at any of those points, with no gap before it resumes.
 * @template [Value=void]
 * @typedef {Generator<unknown, Value, any>} Task
 */

/**
 * @template Value
 * @param {Value} slow
 * @returns {Task<Awaited<Value>>}
 */
export function* after(slow) {
  return yield slow;
}

export class Turns {
  /** @type {Task | undefined} */
  #current;
  #release = () => {};

  stop() {
    this.#current = undefined;
    this.#release();
  }

  /**
   * Resolves when the task has ended, or has been stopped by the next.
   * @param {Task} task
   */
  async run(task) {
    this.stop();
    this.#current = task;
    const stopped = new Promise((resolve) => (this.#release = () => resolve(undefined)));
    for (let step = task.next(); !step.done; ) {
      const [outcome] = await Promise.allSettled([Promise.race([step.value, stopped])]);
      if (task !== this.#current) return;
      step = outcome.status === "rejected" ? task.throw(outcome.reason) : task.next(outcome.value);
    }
  }
}
