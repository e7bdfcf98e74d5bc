import type { Words } from './case';
import type { Dice } from './dice';
import { hasTrait, kindOf, type Typed } from './kinds';
import { fieldsOf, instancesOn, membersAt, type Command, type Field } from './program';
import { textsFor } from './texts';

const camel = (name: string) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** Draws a command line that is meant to bind. */
export class LineDraw {
  constructor(
    private readonly dice: Dice,
    private readonly path: readonly Command[],
    private readonly syntax: Record<string, unknown>,
    /** The chance that a field is typed. */
    private readonly share: number,
  ) {}

  line(): Words[] {
    const { dice, path, syntax } = this;
    const afterName: Words[][] = path.map(() => []);
    const instances = instancesOn(path);
    const places: Words[] = [];
    instances.forEach(({ from, to, fields }, instance) => {
      for (const field of fields.filter(({ member }) => member.spec.long !== false && !member.shape)) {
        const { role, spec } = field.member;
        if (!dice.chance(spec.required || role === 'positional' ? 0.85 : this.share)) continue;
        const isPlaced = role === 'positional' || (role === 'either' && dice.chance(0.5));
        if (isPlaced && instance === instances.length - 1) places.push(...this.placed(field));
        // An inherited option may stand before the name of the command that inherits it.
        const owner = field.name.split('.')[0];
        const first = path.findIndex(
          (_, at) => at >= from && membersAt(path.slice(0, at + 1)).some(({ name }) => name === owner),
        );
        if (isPlaced) continue;
        const at = dice.between(first, to);
        const declaredAs = membersAt(path.slice(0, at + 1)).find(({ name }) => name === owner).id;
        afterName[at].push(...this.named(field, instance).map((words) => ({ ...words, declaredAs })));
      }
    });
    if (syntax.allowUnknown)
      dice.pick(afterName).push({
        ids: [],
        words: dice.pick([['--else'], ['--else=x'], ...(syntax.allowUnknown === true ? [] : [['--else', 'x']])]),
      });
    const line = path.flatMap(({ spec }, at) => {
      const isNamed = at > 0 && !(spec.default && at === path.length - 1 && !this.sharesSpelling() && dice.chance(0.6));
      return [...(isNamed ? [{ ids: [], words: [spec.name] }] : []), ...dice.shuffled(afterName[at])];
    });
    const needsEnd = places.some(({ words }) => words.some((word) => word.startsWith('-')) && words[0] !== '--');
    return [...line, ...(needsEnd ? [{ ids: [], words: ['--'] }] : []), ...places];
  }

  /** Unless the last command is named, its parent would get an option that both have. */
  private sharesSpelling(): boolean {
    const [own, above] = [this.path, this.path.slice(0, -1)].map((path) =>
      fieldsOf(membersAt(path)).flatMap(({ long, member }) => [long, member.spec.short?.toLowerCase() ?? long]),
    );
    // Every command has `-h`.
    return own.includes('h') || (!this.path.at(-1).extendsParent && own.some((name) => above.includes(name)));
  }

  private sample({ member: { kind, spec } }: Field) {
    return kindOf(kind).sample(textsFor(this.dice, spec.secret));
  }

  private escaped(word: string): string {
    return this.syntax.responseFiles && word.startsWith('@') ? `@${word}` : word;
  }

  private placed(field: Field): Words[] {
    const words = ((this.sample(field).typed ?? []).flat() as string[]).map((word) => this.escaped(word));
    const { tail, secret } = field.member.spec;
    return [{ ids: field.ids, words: tail ? ['--', ...words] : words, isSecretByPlace: secret }];
  }

  private named(field: Field, instance: number): Words[] {
    const { ids, name, member } = field;
    if (member.role === 'method') return [{ ids, words: [`--${field.long}`] }];
    if (member.role === 'config') return [{ ids, words: [`--${field.long}=named.json`] }];
    const { value, typed } = this.sample(field);
    if (!typed) return [];
    const words = typed.flatMap((occurrence) => this.occurrence(field, occurrence));
    const text = typed[0][0];
    const secret = member.spec.secret && text ? { spelling: this.spelling(field), text } : undefined;
    return [{ ids, instance, field: name, value, words, secret }];
  }

  private spelling({ long, name, member }: Field): string {
    if (member.spec.short && !name.includes('.') && this.dice.chance(0.5)) return `-${member.spec.short}`;
    return `--${this.syntax.camelCase && this.dice.chance(0.5) ? camel(long) : long}`;
  }

  private occurrence(field: Field, typed: Typed): string[] {
    if (!('length' in typed)) return [`--${typed.before ?? ''}${field.long}${typed.after ?? ''}`];
    const spelling = this.spelling(field);
    const [first, ...rest] = typed;
    if (first === undefined) return [spelling];
    const mayStandApart = !first.startsWith('-') && !hasTrait(field.member.kind, 'attachedOnly');
    return mayStandApart && this.dice.chance(0.5)
      ? [spelling, this.escaped(first), ...rest]
      : [`${spelling}=${first}`, ...rest];
  }
}
