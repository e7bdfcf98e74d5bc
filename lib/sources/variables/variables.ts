import type { ConverterContext } from '../../converters/converter';
import { invalidValue } from '../../converters/invalid-value';
import { fileVariableFor, suffixesOf, variableTableOf } from '../../model/fields/names';
import { typeIn, type Form } from '../../model/form';
import type { Field, FieldType } from '../../model/model';
import type { Origin } from '../../model/origin';
import { variablesIn } from '../../model/variables-in';
import { phrase } from '../../problems/phrase';
import { itemsOfText } from '../items-of-text';
import type { Item, Notes, Supplier, Supply } from '../supply';
import type { VariableSet } from './variable-set';

const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\//;

/** What a variable can lead to that takes the code for files. */
export interface FileReaders {
  /** The text of the file that a variable names. Throws a `Halt`. */
  readSecretFile(path: string, origin: Origin, directory: string): string;
  /** The items of a JSON text, as a config file would give them. Throws a `Refusal`. */
  itemsOfJson(field: Field, type: FieldType, text: string): Item[];
}

function isWholeJson({ shape, delimiter }: FieldType, text: string): boolean {
  if (shape === 'single' || delimiter !== undefined || !text.trimStart().startsWith(shape === 'list' ? '[' : '{'))
    return false;
  try {
    return !!JSON.parse(text);
  } catch {
    return false;
  }
}

/** A set of variables as a source. */
export class Variables implements Supplier {
  /** By path. A pipe can be read only once. */
  private secretFiles: Map<string, string> | undefined = undefined;

  constructor(
    readonly set: VariableSet,
    /** Those of the chosen commands. */
    private readonly forms: readonly Form[],
    private readonly context: ConverterContext,
    private readonly loadReaders: () => FileReaders,
  ) {}

  supplyFor(form: Form, field: Field, notes: Notes): Supply | undefined {
    const names = variablesIn(form, field);
    let supply;
    for (const name of names) supply ??= this.supplyFrom(name, form, field, notes, false);
    if (supply || !field.spec.secret) return supply;
    for (const name of names.map(fileVariableFor)) {
      if (this.set.written(name) && !this.isTaken(name, form))
        supply ??= this.supplyFrom(name, form, field, notes, true);
    }
    return supply;
  }

  /** Whether a variable has something for a field of an entry, if only a problem. */
  gives(name: string, field: Field): boolean {
    try {
      const text = this.set.read(name)?.text;
      if (text) return !this.isServiceLink(name, text);
      // An empty `X_FILE` is unset, whatever an empty `X` is.
      return text === '' && !!field.spec.allowEmpty && suffixesOf(field).some((suffix) => name.endsWith(suffix));
    } catch {
      return true;
    }
  }

  private supplyFrom(name: string, form: Form, field: Field, notes: Notes, namesFile: boolean): Supply | undefined {
    if (this.set.written(name) === undefined) return undefined;
    const origin = this.set.originOf(name);
    try {
      const { text: own, isSecret, warning } = this.set.read(name)!;
      const text = namesFile && own ? this.secretFile(own, origin) : own;
      if (text === '' && (namesFile || !field.spec.allowEmpty)) return undefined;
      if (this.isServiceLink(name, text))
        return void notes.warnings.push(phrase('serviceLinkWarning', { variable: name }));
      if (warning) notes.warnings.push(warning);
      const type = typeIn(form, field);
      const items = isWholeJson(type, text)
        ? this.loadReaders().itemsOfJson(field, type, text)
        : itemsOfText(type, text);
      return { kind: 'items', supplier: this, origin, items, hasSecret: isSecret };
    } catch (thrown) {
      return { kind: 'fault', supplier: this, origin, finding: invalidValue(thrown, undefined, name) };
    }
  }

  private secretFile(path: string, origin: Origin): string {
    const known = (this.secretFiles ??= new Map());
    if (!known.has(path)) known.set(path, this.loadReaders().readSecretFile(path, origin, this.context.directory));
    return known.get(path)!;
  }

  /** Whether a field reads `X_FILE` as a variable of its own. */
  private isTaken(name: string, form: Form): boolean {
    if (form.entry) return form.model.fields.some((field) => variablesIn(form, field).includes(name));
    return this.forms.some(({ model, node }) => variableTableOf(model, node.program.envPrefix).all.has(name));
  }

  /** Kubernetes sets `X_PORT=tcp://…` for every service `X`, whatever the program means by that name. */
  private isServiceLink(name: string, text: string): boolean {
    return (
      name.endsWith('_PORT') && SERVICE_LINK.test(text) && !!this.set.written(name.replace(/PORT$/, 'SERVICE_HOST'))
    );
  }
}
