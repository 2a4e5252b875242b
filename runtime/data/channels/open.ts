import { failWith } from "../../core/errors.js";
import type { FileName } from "../files.js";
import { Channel, channels, noChannel } from "./channel.js";
import { openStream, type ChannelMode, type TextStream } from "./text-stream.js";

export interface OpenOptions {
  /** `r` (the default), `w`, `rw` or `a`. */
  mode?: string;
  file?: FileName;
  /** A file, with `r` as the default mode. */
  input?: FileName;
  /** A file, with `w` as the default mode. */
  output?: FileName;
  delimiter?: string;
}

interface FileRequest {
  file: FileName;
  mode: ChannelMode;
}

export function requestOf({ file, input, output, mode: written }: OpenOptions): FileRequest | undefined {
  const files = [file, input, output].filter((name) => name !== undefined);
  if (files.length !== 1) return failWith(undefined, "open needs one file: give it with -f, -if or -of");
  const mode = written?.toLowerCase() ?? (output === undefined ? "r" : "w");
  if (mode === "r" || mode === "w" || mode === "rw" || mode === "a") return { file: files[0], mode };
  return failWith(undefined, `open: the mode must be r, w, rw or a, not '${written}'`);
}

/** Opens a text file or a blob, and gives the channel. A null channel takes a free one, if the file can be opened. */
export function open(options: OpenOptions): Channel;
export function open(present: Channel, options?: OpenOptions): Channel;
export function open(first: Channel | OpenOptions, second: OpenOptions = {}): Channel {
  const [present, options] = first instanceof Channel ? [first, second] : [noChannel, first];
  const request = requestOf(options);
  return request ? attach(present, () => openStream(request.file, request.mode), options.delimiter) : present;
}

/** Closes what the channel is open on before the new stream is made, as both may be the same file. */
export function attach(present: Channel, makeStream: () => TextStream | undefined, delimiter?: string): Channel {
  const channel = present.isNull ? channels.free_channel : present;
  if (channel.isNull) return present;
  channel.connect(undefined);
  channel.connect(makeStream());
  if (!channel.stream) return present;
  if (delimiter !== undefined) channel.delimiter = delimiter;
  return channel;
}

export function close(channel: Channel): void {
  channel.close();
}
