import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { byteSize, Command, Constrain, exists, Flag, Option, Positional, UsageError, type RunContext } from 'argbind';

type Test = (name: string, stats: Stats) => boolean;

// Methods are called in the order of the command line, which is what gives -not and -or their meaning.
@Command({
  name: 'seek',
  description: 'List the paths that pass some tests',
  syntax: { longPrefix: '-', clustering: false },
  examples: ['seek . -name .md -or -type f -not -larger 1kB'],
})
export class Seek {
  @Positional({ description: 'Where to start' })
  @Constrain(exists('directory'))
  root = '.';

  /** A path must pass every test of one of these. */
  private readonly alternatives: Test[][] = [[]];
  private negatesNext = false;

  @Option({ placeholder: 'text', group: 'Tests', description: 'The name holds this text' })
  name(text: string): void {
    this.add((name) => name.includes(text));
  }

  @Option({ choices: ['f', 'd'], group: 'Tests', description: 'It is a file, or a directory' })
  type(type: 'f' | 'd'): void {
    this.add((_, stats) => (type === 'f' ? stats.isFile() : stats.isDirectory()));
  }

  @Option({ type: byteSize, group: 'Tests', description: 'It is larger than this' })
  larger(bytes: number): void {
    this.add((_, stats) => stats.size > bytes);
  }

  @Flag({ aliases: ['!'], group: 'Operators', description: 'Turn the next test round' })
  not(): void {
    this.negatesNext = !this.negatesNext;
  }

  @Flag({ short: 'o', group: 'Operators', description: 'Start another set of tests' })
  or(): void {
    if (this.alternatives[0].length === 0) throw new UsageError("'-or' needs a test before it");
    this.alternatives.unshift([]);
  }

  run({ stdout, cwd }: RunContext): void {
    const endsOpen = this.negatesNext || (this.alternatives.length > 1 && this.alternatives[0].length === 0);
    if (endsOpen) throw new UsageError('the last operator needs a test after it');
    const visit = (path: string): void => {
      const stats = lstatSync(resolve(cwd, path));
      if (this.alternatives.some((tests) => tests.every((test) => test(basename(path), stats))))
        stdout.write(`${path}\n`);
      if (stats.isDirectory()) for (const name of readdirSync(resolve(cwd, path)).sort()) visit(`${path}/${name}`);
    };
    visit(this.root);
  }

  private add(test: Test): void {
    const isNegated = this.negatesNext;
    this.alternatives[0].push((name, stats) => test(name, stats) !== isNegated);
    this.negatesNext = false;
  }
}
