// Whatever changes the state calls `notify`, and the page is drawn again from that state.

const listeners = [];

export const subscribe = (listener) => listeners.push(listener);

export function notify() {
  for (const listener of listeners) listener();
}
