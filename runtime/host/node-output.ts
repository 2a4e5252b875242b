import { exit } from "../lifetime/exit.js";

type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** @lasting The streams are the process's. */
let prepared: Set<StandardStream> | undefined;

/** Gives the error, if the stream is broken. */
function writeTo(stream: StandardStream, text: string): NodeJS.ErrnoException | null | undefined {
  prepared ??= new Set();
  if (!prepared.has(stream)) {
    prepared.add(stream);
    // Node queues writes to a pipe in memory: a busy macro would pile them up, and `process.exit` would drop them.
    stream._handle?.setBlocking?.(true);
    stream.on("error", () => undefined);
  }
  if (!stream.errored) stream.write(text);
  return stream.errored;
}

/** When the reader of the output has gone (`| head`), the macro ends quietly. */
export function print(line: string): void {
  const error = writeTo(process.stdout, `${line}\n`);
  // A socket whose reader has left text unread is reset instead.
  if (error?.code === "EPIPE" || error?.code === "ECONNRESET") exit();
  else if (error) throw new Error(`Cannot write to standard output: ${error.message}`);
}

export function writeToStandardError(text: string): void {
  writeTo(process.stderr, text);
}
