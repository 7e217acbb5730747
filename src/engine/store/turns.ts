export type Release = () => void;

/** Lets the writers of one process go one at a time, in the order they came. */
export class Turns {
  private last: Promise<void> = Promise.resolve();
  private takers = 0;

  get isFree(): boolean {
    return this.takers === 0;
  }

  async take(): Promise<Release> {
    const earlier = this.last;
    let next: Release;
    this.last = new Promise((resolve) => (next = resolve));
    this.takers++;
    await earlier;
    return () => {
      this.takers--;
      next();
    };
  }
}
