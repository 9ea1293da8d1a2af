// An answer of the server that follows its inputs.

import { notify } from "./changes.js";
import { same } from "./paths.js";
import { server } from "./server.js";
import { known } from "./words.js";

/**
 * It is filed under the very objects that it was computed from. An edit makes new objects, so an old answer is never
 * taken for a current one, however late it arrives. Only one request is under way at a time.
 */
export class Answer {
  /** The last value that came, which may belong to older inputs. */
  last;
  #filed = { inputs: [] };
  #wanted = { inputs: [] };
  #isBusy = false;
  #timer = 0;

  /** Returns {value} or {problems} for these inputs, or {} until `work` has found them. It waits `delay` ms first. */
  of(inputs, work, delay = 0) {
    const all = [...inputs, known.language, server.run];
    clearTimeout(this.#timer);
    if (same(all, this.#filed.inputs)) return this.#filed;
    if (!same(all, this.#wanted.inputs)) this.#wanted = { inputs: all, since: performance.now() };
    if (work && server.online && !this.#isBusy) {
      const wait = this.#wanted.since + delay - performance.now();
      if (wait > 0) this.#timer = setTimeout(notify, wait + 1);
      else this.#fetch(all, work);
    }
    return {};
  }

  async #fetch(inputs, work) {
    this.#isBusy = true;
    try {
      this.last = await work();
      this.#filed = { inputs, value: this.last };
    } catch (error) {
      // If the server is gone, the page says so, and asks again when it is back.
      if (server.online) this.#filed = { inputs, problems: error.problems ?? [`${error}`] };
    }
    this.#isBusy = false;
    notify();
  }
}
