// A hidden tab's timers are slowed to one a second; a worker's are not.
self.addEventListener("message", (event) => setTimeout(() => self.postMessage(null), event.data));
