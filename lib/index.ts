export { Command } from './decorators/command';
export { Constrain } from './decorators/constrain';
export { Flag } from './decorators/flag';
export { lazy } from './decorators/lazy';
export { Nested } from './decorators/nested';
export { Option } from './decorators/option';
export { Positional } from './decorators/positional';

export { bind, tryBind } from './binding/bind';
export { bindAsync } from './binding/bind-async';
export { bindingOf } from './binding/binding-of';
export { describeCommand, helpText, usageText } from './help/help-text';
export { bindOrExit } from './program/bind-or-exit';
export { run } from './program/run';
export { toArgv } from './to-argv/to-argv';

export { byteSize } from './converters/byte-size';
export { convert } from './converters/convert';
export { duration } from './converters/duration';
export { filePath } from './converters/file-path';
export { integer, unsigned } from './converters/integer';
export { json } from './converters/json';
export { mapOf } from './converters/map-of';
export { registerConverter } from './converters/registry';
export { raw } from './converters/text';

export { each } from './constraints/each';
export { exists } from './constraints/exists';
export { allOrNone, atLeastOne, atMostOne, exactlyOne, requires } from './constraints/group-rules';
export { items } from './constraints/items';
export { length } from './constraints/length';
export { pattern } from './constraints/pattern';
export { range } from './constraints/range';
export { validatedBy } from './constraints/validated-by';

export { scan } from './syntax/scan';
export { splitCommandLine, tokenize } from './syntax/tokenize';

export { CommandError } from './problems/command-error';
export { DefinitionError } from './problems/definition-error';
export { HelpRequested } from './problems/help-requested';
export { defaultMessages } from './problems/english';
export { UsageError } from './problems/usage-error';

export type { BindResult } from './binding/bind';
export type { Binding, Entry } from './binding/binding-of';
export type { Constraint, ItemConstraint, ValidationFailure, Validator, Verdict } from './constraints/constraint';
export type { GroupRule } from './constraints/group-rules';
export type { Choices } from './converters/choices';
export type { Converter, ConverterContext } from './converters/converter';
export type { StandardSchema } from './converters/standard-schema';
export type { Class, ListType, MapOptions, MapType, NestedType, SingleType, ValueType } from './converters/value-type';
export type { CommandSpec, ProgramSettings } from './decorators/command-spec';
export type { ConfigFileEntry, EnvFileEntry } from './decorators/file-entries';
export type { LazyCommand, LazySpec } from './decorators/lazy';
export type { ArgumentOutline, CommandOutline, FieldOutline, OptionOutline, Outline } from './outline/outline';
export type {
  Arity,
  Candidate,
  Completer,
  CompletionContext,
  Condition,
  FlagSpec,
  Implications,
  NestedSpec,
  OptionSpec,
  PositionalSpec,
  Requirement,
} from './decorators/specs';
export type { HelpSettings } from './help/help-text';
export type { Input, Output } from './host/host';
export type { Settings } from './model/settings';
export type { ProblemFacts } from './problems/facts';
export type { HelpTopic } from './problems/help-requested';
export type { Messages } from './problems/messages';
export type { Problem, ProblemCode, Source } from './problems/problem';
export type { RunContext } from './program/run';
export type { Argv } from './syntax/argv';
export type { Scan } from './syntax/scan';
export type { Syntax } from './syntax/syntax';
export type { Token } from './syntax/tokenize';
export type { ToArgvSettings } from './to-argv/to-argv';

// The declaration file of a program that exports its own decorators must be able to name these.
export type { Advised } from './decorators/checks/habits';
export type { ConstrainDecorator } from './decorators/constrain';
export type { FlagDecorator } from './decorators/flag';
export type { NestedDecorator } from './decorators/nested';
export type { OptionDecorator } from './decorators/option';
export type { PositionalDecorator } from './decorators/positional';
