// A hidden tab's timers are slowed to one a second; a worker's are not.
/** @param {MessageEvent<number>} event */
self.onmessage = (event) => setTimeout(() => self.postMessage(null), event.data);
