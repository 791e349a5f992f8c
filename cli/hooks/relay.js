// A worker that carries one side's words to the other, and writes them into the
// transcript. It blocks in each read, which is far quicker than an event loop.
// programs/talk/relay.ts says what a job holds.
import fs from "node:fs";

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = fs.constants;
const [LOCK, OPEN_LINE, IS_OVER, MOVES, BYTES] = [0, 1, 2, 3, 4];
const LF = 0x0a;
const SPACE = 0x20;

const piece = new Uint8Array(2 ** 16);
const waiting = new Uint8Array(2 ** 16);
const marked = new Uint8Array(3 * piece.length + 1);
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** The count of bytes, or nothing if the pipe is not ready. */
function tryNow(transfer) {
  try {
    return transfer();
  } catch (error) {
    if (error.code !== "EAGAIN") throw error;
  }
}

/** A pipe that is never full: what does not fit waits in a file. */
class Outlet {
  #pipe;
  #spool;
  #spooled = 0;
  #sent = 0;
  #atomicBytes;

  /** Of a write that is over `atomicBytes`, Deno may not say how much it wrote. */
  constructor(path, spool, atomicBytes) {
    this.#atomicBytes = atomicBytes;
    this.#spool = fs.openSync(spool, "w+");
    // This waits for the reader, which would hang if it came after we had left.
    const waited = fs.openSync(path, O_WRONLY);
    try {
      this.#pipe = fs.openSync(path, O_WRONLY | O_NONBLOCK);
    } catch {
      // The reader has gone already.
    }
    fs.closeSync(waited);
  }

  get isBehind() {
    return this.#pipe !== undefined && this.#sent < this.#spooled;
  }

  send(bytes) {
    let at = this.isBehind ? 0 : this.#write(bytes);
    while (at < bytes.length) {
      const length = bytes.length - at;
      const count = fs.writeSync(this.#spool, bytes, at, length, this.#spooled);
      at += count;
      this.#spooled += count;
    }
  }

  /** Tells whether the reader took anything. */
  catchUp() {
    const { length } = waiting;
    const count = fs.readSync(this.#spool, waiting, 0, length, this.#sent);
    const taken = this.#write(waiting.subarray(0, count));
    this.#sent += taken;
    return taken > 0;
  }

  hangUp() {
    if (this.#pipe !== undefined) fs.closeSync(this.#pipe);
    this.#pipe = undefined;
  }

  close() {
    this.hangUp();
    fs.closeSync(this.#spool);
  }

  /** Once the reader has gone, all is dropped, so the writer gets no SIGPIPE. */
  #write(bytes) {
    if (this.#pipe === undefined) return bytes.length;
    let at = 0;
    try {
      while (at < bytes.length) {
        const part = bytes.subarray(at, at + this.#atomicBytes);
        const count = tryNow(() => fs.writeSync(this.#pipe, part));
        if (!count) break;
        at += count;
      }
      return at;
    } catch {
      this.hangUp();
      return bytes.length;
    }
  }
}

/** Each line starts with the speaker's mark, even if it breaks into the other's line. */
function record(file, bytes, mark, state) {
  while (Atomics.exchange(state, LOCK, 1)) Atomics.wait(state, LOCK, 1);
  let length = 0;
  let isInLine = state[OPEN_LINE] === mark;
  if (state[OPEN_LINE] && !isInLine) marked[length++] = LF;
  for (let at = 0; at < bytes.length; at++) {
    if (!isInLine) {
      marked[length++] = mark;
      marked[length++] = SPACE;
    }
    marked[length++] = bytes[at];
    isInLine = bytes[at] !== LF;
  }
  state[OPEN_LINE] = isInLine ? mark : 0;
  try {
    for (let at = 0; at < length;) {
      at += file.writeSync(marked.subarray(at, length));
    }
  } finally {
    Atomics.store(state, LOCK, 0);
    Atomics.notify(state, LOCK);
  }
}

function carry(job) {
  const { from, to, spool, transcript, mark, side, mostBytes, state } = job;
  const source = Deno.openSync(from);
  const quickSource = fs.openSync(from, O_RDONLY | O_NONBLOCK);
  const file = Deno.openSync(transcript, { append: true });
  postMessage("ready");
  const outlet = new Outlet(to, spool, job.atomicBytes);
  const readQuickly = () => fs.readSync(quickSource, piece, 0, piece.length);
  let count;
  while (count !== 0 || outlet.isBehind) {
    count = outlet.isBehind ? tryNow(readQuickly) : source.readSync(piece) ?? 0;
    // Past its limit, a side is about to be stopped, and must not fill the disk.
    if (count && Atomics.load(state, BYTES + side) <= mostBytes) {
      const bytes = piece.subarray(0, count);
      // First, so that it stands before any reply.
      record(file, bytes, mark, state);
      Atomics.add(state, BYTES + side, count);
      Atomics.add(state, MOVES, 1);
      outlet.send(bytes);
    }
    if (!outlet.isBehind) continue;
    if (Atomics.load(state, IS_OVER)) outlet.hangUp();
    else if (outlet.catchUp()) Atomics.add(state, MOVES, 1);
    else if (!count) Atomics.wait(sleeper, 0, 0, 1);
  }
  outlet.close();
  fs.closeSync(quickSource);
  source.close();
  file.close();
}

onmessage = ({ data }) => {
  carry(data);
  postMessage("done");
};
