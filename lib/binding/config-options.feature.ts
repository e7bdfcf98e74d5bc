// The files that `config` options name. A name is a value like any other, so it is settled before its file is read.
import { rivalsOf } from '../checking/rivals';
import type { Value } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import { typeIn, type Form } from '../model/form';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { RANK } from '../model/origin';
import type { Steps } from '../model/steps';
import { MASK } from '../secrets/secret-fields';
import type { NamedFile } from '../sources/config/config-files';
import { loadFiles } from '../sources/doors';
import type { Sources } from '../sources/sources';
import { trial, type Inquiry } from './inquiry';

/** The ranks that one option's files may take. Those of its initializer have the weaker half. */
const RANKS_EACH = 1e5;

interface ConfigOption {
  readonly form: Form;
  readonly field: Field;
  /** That of its weakest file. A later option's files are stronger. */
  readonly rank: number;
}

const itemsOf = (value: unknown): unknown[] =>
  value instanceof Map || value instanceof Set ? [...value.values()] : [value].flat();

function initialFiles({ form, field, rank }: ConfigOption): NamedFile[] {
  return itemsOf(valueIn(form.instances, field))
    .filter((path): path is string => typeof path === 'string' && path !== '')
    .map((path, at) => ({
      path: { quoted: path },
      shown: path,
      field: field.name,
      origin: undefined,
      rank: rank - at,
    }));
}

function suppliedFiles({ form, field, rank }: ConfigOption, value: Value): NamedFile[] {
  if (value.isBad || value.kind === 'negated') return [];
  const { shape, reader } = typeIn(form, field);
  const items = shape === 'single' ? [value.value] : itemsOf(value.value);
  // After a transform that changes the number of items, no text belongs to any one of them.
  const traces = value.traces?.length === items.length ? value.traces : [];
  return items.flatMap((item, at) => {
    const { quote, origin = value.origin, item: converted } = traces[at] ?? {};
    // `filePath` leads to the same file as its text, which is what the user will know it by.
    const isOwnName = typeof item === 'string' && !(quote && reader.kind === 'path' && item === converted);
    const name = isOwnName ? item : quote?.quoted;
    if (!name) return [];
    const shown = value.isSecret ? MASK : name;
    return { path: { ...quote, quoted: name }, shown, field: field.name, origin, rank: rank - RANKS_EACH / 2 - at };
  });
}

/** Keeps the files that are read from now on from changing the value that named them. */
function withFixed(sources: Sources, { form, field }: ConfigOption, { supply }: Value): Sources {
  const supplyFor = (other: Form, wanted: Field): typeof supply =>
    other === form && wanted === field ? supply : undefined;
  return { ...sources, configs: [{ rank: RANK.line, supplyFor }, ...sources.configs] };
}

/** The config options, and whatever may outrank one. */
function fieldsThatDecide(options: readonly ConfigOption[]): Set<Field> {
  const fields = new Set<Field>();
  for (const { form, field } of options) {
    const own = new Set([field]);
    for (const known of own) rivalsOf(known, form.model).forEach((rival) => own.add(rival));
    own.forEach((one) => fields.add(one));
  }
  return fields;
}

/** Reads the files of the supplied options, the strongest first, and then the initializers', which may name others. */
export function* followConfigOptions(inquiry: Inquiry, line: Line, call: Call): Steps<Inquiry> {
  let { sources, earlier } = inquiry;
  const { forms } = sources;
  let open = forms
    .flatMap((form) => form.model.configOptions.map((field) => ({ form, field })))
    .map((option, at): ConfigOption => ({ ...option, rank: RANK.namedConfig - RANKS_EACH * at }));
  const only = fieldsThatDecide(open);
  const unsupplied = new Set(open.toReversed());

  while (open.length > 0) {
    const { sheets, converted } = yield* trial({ ...inquiry, sources, earlier }, line, call, only);
    const [strongest] = open
      .flatMap((option) => {
        const value = sheets[forms.indexOf(option.form)]!.cells[option.field.slot];
        return value ? { option, value } : [];
      })
      .sort((one, other) => one.value.origin.rank - other.value.origin.rank);
    const [option] = strongest ? [strongest.option] : unsupplied;
    // A transform is to see everything that was supplied beside its value, and this trial did not have that.
    if (!forms.some(({ types }) => types.hasTransforms)) earlier = converted;
    if (!option) break;
    unsupplied.delete(option);
    if (strongest) {
      open = open.filter((other) => other !== option);
      sources = withFixed(sources, option, strongest.value);
    }
    const files = strongest ? suppliedFiles(option, strongest.value) : initialFiles(option);
    sources = loadFiles().withNamedFiles(sources, files, call);
  }
  return { ...inquiry, sources, earlier };
}
