// Lets runs take their turns on the cores, in the order that they ask.

/** A run spends part of its time waiting for us, so one more keeps all cores busy. */
const PLACES = navigator.hardwareConcurrency + 1;

export class Cores {
  #free = PLACES;
  #started = 0;
  #waiting: { places: number; start: () => void }[] = [];

  /** Does the work in its turn, and tells whether any other went on meanwhile. */
  async use<T>(
    isAlone: boolean,
    work: () => Promise<T>,
  ): Promise<{ result: T; hadCompany: boolean }> {
    const places = isAlone ? PLACES : 1;
    await new Promise<void>((start) => {
      this.#waiting.push({ places, start });
      this.#startWaiting();
    });
    const wasBusy = this.#free + places < PLACES;
    const started = this.#started;
    try {
      const result = await work();
      return { result, hadCompany: wasBusy || this.#started > started };
    } finally {
      this.#free += places;
      this.#startWaiting();
    }
  }

  #startWaiting(): void {
    while (this.#waiting[0]?.places <= this.#free) {
      const { places, start } = this.#waiting.shift()!;
      this.#free -= places;
      this.#started++;
      start();
    }
  }
}
