import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DefinitionError } from 'argbind';
import fc from 'fast-check';
import { folder } from '../folder';
import { runs } from '../seeded';
import { argvOf, type Case } from './case';
import { Dice } from './dice';
import { print } from './print';
import { smallerCases } from './shrink';
import { filesOf, HERE, settingsOf } from './surroundings';

/** A case with its files in place. */
export interface Trial extends Case {
  readonly argv: string[];
  /** The settings of a call. */
  readonly call: ReturnType<typeof settingsOf> & { readonly cwd: string };
  /** Counts this case as one that has put the property to that test. */
  saw(what: string, isSo: unknown): void;
}

class Drawn {
  constructor(
    readonly one: Case,
    readonly isShrunk: boolean,
  ) {}

  [fc.toStringMethod]() {
    return `\n${print(this.one)}\n`;
  }
}

class Cases extends fc.Arbitrary<Drawn> {
  constructor(private readonly draw: (dice: Dice) => Case) {
    super();
  }

  generate(random: fc.Random) {
    return new fc.Value(new Drawn(this.draw(new Dice(random)), false), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Drawn {
    return value instanceof Drawn;
  }

  shrink({ one }: Drawn) {
    return fc.Stream.of(...smallerCases(one)).map((smaller) => new fc.Value(new Drawn(smaller, true), undefined));
  }
}

interface Plan {
  readonly count: number;
  readonly draw: (dice: Dice) => Case;
  /** For each thing that the property reports to `saw`, the least share of the cases that must have it. */
  readonly needs: Record<string, number>;
}

/** Checks a property for many cases, and that enough of them were a real test of it. */
export async function forCases({ count, draw, needs }: Plan, property: (trial: Trial) => unknown): Promise<void> {
  const seen: Record<string, number> = {};
  const check = async ({ one, isShrunk }: Drawn) => {
    const [top, own] = [folder(filesOf(one)), new Set<string>()];
    const saw = (what: string, isSo: unknown) => void (isSo && own.add(what));
    try {
      await property({ ...one, argv: argvOf(one), call: { ...settingsOf(one), cwd: join(top, HERE) }, saw });
    } catch (error) {
      // Shrinking may take away a member that a rule names.
      if (!(isShrunk && error instanceof DefinitionError)) throw error;
    } finally {
      rmSync(top, { recursive: true });
    }
    for (const what of own) seen[what] = (seen[what] ?? 0) + 1;
  };
  const plan = runs(count);
  await fc.assert(fc.asyncProperty(new Cases(draw), check), { ...plan, includeErrorInReport: true });
  const shareOf = (what: string) => (seen[what] ?? 0) / plan.numRuns;
  const scarce = Object.keys(needs).filter((what) => shareOf(what) < needs[what]);
  expect(Object.fromEntries(scarce.map((what) => [what, shareOf(what)]))).toEqual({});
}
