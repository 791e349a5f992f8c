import { explain } from "../io/refusal.ts";

/** What goes wrong once a failure is in hand. It must not lose that failure. */
export class LaterFaults {
  #first: unknown;

  /** The result of `work`, or nothing if it throws. */
  async survive<T>(work: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.add(error);
    }
  }

  add(error: unknown): void {
    this.#first ??= error;
  }

  /** One fault tends to bring others like it, so only the first is told. */
  notes(): string[] {
    return this.#first ? faultNotes(this.#first) : [];
  }
}

export function faultNotes(error: unknown): string[] {
  return `Note: ${explain(error)}`.split("\n");
}
