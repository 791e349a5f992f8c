const NO_BYTES = new Uint8Array(0);
/** Enough to get past a heading and see digits, when there is no BOM. */
const SNIFF_BYTES = 1024;

/**
 * Turns input as people save it into UTF-8 whose only spaces are ASCII.
 * Clean input passes through unread until the consumer calls `startCleaning`.
 */
export class Decoder {
  /** The first bytes, held back until they show the encoding. */
  #head: Uint8Array | undefined = NO_BYTES;
  #text: InstanceType<typeof TextDecoder> | undefined;
  #previousByte = 0;

  get isCleaning(): boolean {
    return this.#text !== undefined;
  }

  /** Cleans every chunk from here on. */
  startCleaning(): void {
    this.#text ??= new TextDecoder();
  }

  /** Chunks may split anywhere. The result may share memory with `chunk`. */
  decode(chunk: Uint8Array, isLast: boolean): Uint8Array {
    if (this.#head) {
      if (this.#head.length > 0) chunk = join(this.#head, chunk);
      if (chunk.length < 4 || !chunk.subarray(0, 4).every(isPlain)) {
        if (chunk.length < SNIFF_BYTES && !isLast) {
          this.#head = chunk.slice();
          return NO_BYTES;
        }
        const encoding = sniff(chunk.subarray(0, SNIFF_BYTES));
        if (encoding !== "utf-8") this.#text = new TextDecoder(encoding);
      }
      this.#head = undefined;
    }
    if (!this.#text) return chunk;
    if (this.#text.encoding === "utf-8") chunk = this.#fixWindows1252(chunk);
    return new TextEncoder().encode(
      this.#text.decode(chunk, { stream: !isLast })
        .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
        .replace(/[\x85\u2028\u2029]/g, "\n")
        .replace(/[^\P{Zs} ]/gu, " "),
    );
  }

  /** In UTF-8, 0xA0 never follows ASCII: there it is a no-break space. */
  #fixWindows1252(chunk: Uint8Array): Uint8Array {
    const fixed = chunk.slice();
    for (let at = -1; (at = fixed.indexOf(0xa0, at + 1)) >= 0;) {
      if ((at > 0 ? fixed[at - 1] : this.#previousByte) < 0x80) {
        fixed[at] = 0x20;
      }
    }
    if (fixed.length > 0) this.#previousByte = fixed[fixed.length - 1];
    return fixed;
  }
}

/** Decodes a whole file. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = new Decoder();
  decoder.startCleaning();
  return new TextDecoder().decode(decoder.decode(bytes, true));
}

/** Space, tab, LF, vertical tab, form feed or CR. */
export function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

function isPlain(byte: number): boolean {
  return (byte >= 0x30 && byte <= 0x39) || isSpace(byte);
}

/** With no BOM, UTF-16 shows as digits and spaces that each pair with a NUL. */
function sniff(head: Uint8Array): string {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  let little = 0;
  let big = 0;
  let narrow = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (isPlain(head[at]) && head[at + 1] === 0) little++;
    if (head[at] === 0 && isPlain(head[at + 1])) big++;
    if (isPlain(head[at]) && isPlain(head[at + 1])) narrow++;
  }
  if (Math.max(little, big) <= narrow) return "utf-8";
  return little > big ? "utf-16le" : "utf-16be";
}

// Not @std/bytes: one more module to load would slow every script's start-up.
function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
