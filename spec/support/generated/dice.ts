import type fc from 'fast-check';

/** Choices that follow from fast-check's seed. */
export class Dice {
  constructor(private readonly random: fc.Random) {}

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(share: number): boolean {
    return this.between(0, 999) < share * 1000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  times<T>(least: number, most: number, make: (at: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, at) => make(at));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }

  /** Each of these keys with its own chance, for a spec or settings. */
  some(keys: Record<string, [share: number, value: unknown]>): Record<string, unknown> {
    const kept = Object.entries(keys).filter(([, [share]]) => this.chance(share));
    return Object.fromEntries(kept.map(([key, [, value]]) => [key, value]));
  }
}
