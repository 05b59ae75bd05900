import { detectEncoding } from "../io/read-text.ts";

const linesAtOnce = 500;

/**
 * The lines of a stream, a batch at a time, in UTF-8 or UTF-16 with any line ends. Memory stays bounded: of a line
 * that is longer than `longest`, only enough is kept to show that it is.
 */
export async function* linesOf(stream: AsyncIterable<Buffer>, longest: number): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let held: Buffer = Buffer.alloc(0);
  let unfinished = "";
  let afterReturn = false;

  for await (const chunk of stream) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    if (!decoder && held.length < 2) continue;
    decoder ??= new TextDecoder(detectEncoding(held.subarray(0, held.length - (held.length % 2))));
    const text = decoder.decode(held, { stream: true });
    held = Buffer.alloc(0);
    if (text === "") continue;

    // The two halves of a CRLF may come in different chunks.
    const lines = (unfinished + (afterReturn ? text.replace(/^\n/, "") : text)).split(/\r\n?|\n/);
    afterReturn = text.endsWith("\r");
    unfinished = lines.pop()!.slice(0, longest + 1);
    for (let start = 0; start < lines.length; start += linesAtOnce)
      yield lines.slice(start, start + linesAtOnce);
  }
  yield [unfinished + (decoder ?? new TextDecoder()).decode(held)];
}
