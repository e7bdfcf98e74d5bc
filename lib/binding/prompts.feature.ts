// Answers are the weakest source. Each is tried out at once, so that a bad one can be asked for again.
import type { Checked } from '../checking/checked';
import { hasPresentRival } from '../checking/rivals';
import { isInteractive, stderrOf, stdinOf } from '../host/host';
import { openLineReader, type LineReader } from '../host/line-reader';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import { subjectsOf } from '../model/fields/names';
import { typeIn, type Form } from '../model/form';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { RANK } from '../model/origin';
import { awaited, type Steps } from '../model/steps';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo, escapeControlsInLines } from '../problems/echo';
import { messagesWith } from '../problems/messages';
import { itemsOfText } from '../sources/items-of-text';
import type { Sources } from '../sources/sources';
import type { Supplier, Supply } from '../sources/supply';
import { followConfigOptions } from './config-options.feature';
import { trial, type Inquiry } from './inquiry';
import { loadReport } from './report-door';

function initialText(form: Form, field: Field): string {
  const type = typeIn(form, field);
  return wordsOfValue(type, valueIn(form.instances, field)).join(type.delimiter ?? ',');
}

function questionFor(form: Form, field: Field): string {
  const { prompt, description, secret, defaultText } = field.spec;
  const { reader } = typeIn(form, field);
  const initial = secret || defaultText === false ? '' : (defaultText ?? initialText(form, field));
  return messagesWith(form.node.program.messages).question({
    question: escapeControlsInLines(typeof prompt === 'string' ? prompt : (description ?? field.name)),
    choices: reader.kind === 'boolean' ? ['y', 'n'] : (reader.choices ?? []),
    initial: echo(initial) || undefined,
  });
}

/** An answer as a source. An empty one confirms the initializer that the question showed. */
function supplierOf(answer: string, form: Form, field: Field): Supplier {
  const [subject = field.name] = subjectsOf(field, form.node.table);
  const supplier: Supplier = {
    supplyFor: (other, wanted) => (other === form && wanted === field ? supply : undefined),
  };
  const common = { supplier, origin: { subject, rank: RANK.prompt, source: { kind: 'prompt' } } } as const;
  const supply: Supply =
    answer === ''
      ? { ...common, kind: 'value', value: valueIn(form.instances, field) }
      : { ...common, kind: 'items', items: itemsOfText(typeIn(form, field), answer) };
  return supplier;
}

function isOpen({ sheets, sources }: Checked, form: Form, field: Field): boolean {
  const { cells } = sheets[sources.forms.indexOf(form)]!;
  return !cells[field.slot] && !hasPresentRival(field, form.model, cells);
}

class Interview {
  constructor(
    /** What the sources give with the answers so far. */
    public state: Checked,
    /** The sources before any `config` option was followed. */
    private readonly opened: Sources,
    private readonly reader: LineReader,
  ) {}

  /** Asks until the answer is good. False at the end of input. */
  *ask(form: Form, field: Field): Steps<boolean> {
    const { call, line } = this.state;
    for (;;) {
      const answer = yield* awaited(this.reader.ask(questionFor(form, field), !!field.spec.secret));
      if (answer === undefined) return false;
      if (answer === '' && !typeIn(form, field).isRequired) return true;
      if (answer === '' && initialText(form, field) === '') continue;
      const tried = yield* this.tryOut(supplierOf(answer, form, field), field);
      const faults = tried.findings
        .listed()
        .filter((one) => one.field === field.name && one.code !== 'missing-required');
      if (faults.length === 0) {
        this.state = tried;
        return true;
      }
      const label = messagesWith(line.node.program.messages).error;
      for (const { message } of loadReport().problemsOf(faults, { call, line, filled: tried }))
        stderrOf(call.settings).write(`${label}: ${message}\n`);
    }
  }

  private *tryOut(answer: Supplier, { spec }: Field): Steps<Checked> {
    const { call, line, sources, converted } = this.state;
    const answers = [...sources.answers, answer];
    const inquiry = {
      sources: { ...(spec.config ? this.opened : sources), answers },
      earlier: converted,
      mayAsk: true,
    };
    return yield* trial(spec.config ? yield* followConfigOptions(inquiry, line, call) : inquiry, line, call);
  }
}

/** Asks for the fields with a `prompt` that no source supplied, unless the bind would fail whatever the answers. */
export function* askForOpenFields(inquiry: Inquiry, opened: Sources, line: Line, call: Call): Steps<Inquiry> {
  const { settings } = call;
  const first = yield* trial(inquiry, line, call);
  const questions = opened.forms.flatMap((form) => form.model.prompted.map((field) => [form, field] as const));
  const mayAsk = questions.some((question) => isOpen(first, ...question)) && isInteractive(settings);
  if (!mayAsk || first.findings.count > 0) return { ...inquiry, earlier: first.converted, mayAsk };

  const reader = openLineReader(stdinOf(settings), stderrOf(settings));
  const interview = new Interview(first, opened, reader);
  try {
    for (const question of questions) {
      if (isOpen(interview.state, ...question) && !(yield* interview.ask(...question))) break;
    }
  } finally {
    reader.close();
  }
  return { sources: interview.state.sources, earlier: interview.state.converted, mayAsk: false };
}
