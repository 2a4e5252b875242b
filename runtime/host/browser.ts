import { showLine } from "./browser-console.js";
import type { Host } from "./host.js";
import { deepenStacks, locator } from "./locate.js";

export { memoryFiles as defaultFiles } from "./memory-files.js";

/** An error is logged at once, in order with the output, so the script cannot be fetched in the background. */
function fetchNow(url: string): string {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.send();
  return request.responseText;
}

/** @lasting A page may have only a few. */
let speaker: AudioContext | undefined;

function beep(): void {
  // A page may make no sound before the user has touched it.
  if (!globalThis.navigator?.userActivation?.hasBeenActive) return;
  speaker ??= new AudioContext();
  const tone = new OscillatorNode(speaker, { frequency: 880 });
  tone.connect(new GainNode(speaker, { gain: 0.05 })).connect(speaker.destination);
  tone.start();
  tone.stop(speaker.currentTime + 0.1);
}

/** A message arrives in a task of its own, without the delay that browsers put on timers. */
function deferrer(): Host["defer"] {
  const waiting: (() => void)[] = [];
  let channel: MessageChannel | undefined;
  return (callback) => {
    const { port1, port2 } = (channel ??= new MessageChannel());
    port1.onmessage ??= () => {
      // A port that listens would keep Node alive, where a bundle made for a page is tested.
      if (waiting.length === 1) port1.onmessage = null;
      waiting.shift()?.();
    };
    waiting.push(callback);
    port2.postMessage(0);
  };
}

export function defaultHost(): Host {
  deepenStacks();
  return {
    print(line) {
      showLine(line, false, this.mount);
    },
    printError(line) {
      showLine(line, true, this.mount);
    },
    bell: beep,
    system: "browser",
    environment: {},
    files: null,
    roots: [],
    locate: locator({
      read: fetchNow,
      urlOf: (name) => name,
      nameOf: (url) => url.replace(/^\w+:\/\/[^/]*\/|\?.*/g, "").replace(/(%[\da-f]{2})+/gi, decodeURIComponent),
    }),
    defer: deferrer(),
  };
}
