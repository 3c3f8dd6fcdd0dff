// This worker answers each message after the given milliseconds. A hidden tab's own timers are
// slowed to one a second, but a worker's are not.
/** @param {MessageEvent<number>} event */
self.onmessage = (event) => setTimeout(() => self.postMessage(null), event.data);
