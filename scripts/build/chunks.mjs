import { relative } from 'node:path';

/**
 * Which modules go into which file of dist/, by how their path in lib/ or their package's name starts. The first that
 * fits decides, and what none fits is in `core`, which always loads. Each other file loads when one of its names is
 * first used.
 */
const CHUNKS = {
  json: 'sources/formats/json jsonc-parser',
  yaml: 'sources/formats/yaml js-yaml',
  toml: 'sources/formats/toml smol-toml',
  files: `host/read-text host/decode syntax/lines syntax/response- sources/env-files sources/secret-file
    sources/formats/dotenv`,
  config: 'sources/config- sources/key-index sources/items-of-value sources/parsed-value sources/formats/',
  variables: 'sources/ binding/source-taker model/names',
  shells: 'help/shells/ host/list-paths',
  help: `help/ host/terminal binding/explain binding/requests model/defaults-of model/load-tree model/words-of-value
    get-east-asian-width`,
  prompts: 'binding/prompts host/line-reader',
  toArgv: 'to-argv/',
  messages: `problems/command-error problems/help-requested problems/usage-error problems/labels problems/messages
    problems/problem-messages problems/quoting problems/reasons`,
  problems: `problems/echo problems/refusal problems/say problems/suggest problems/wording converters/invalid-value
    matching/mistakes matching/surplus matching/unknown-option binding/conceal binding/error-of binding/missing
    model/rules/key-advice`,
  run: `program/run program/output host/write host/suspend binding/attempt-async binding/bind-async binding/binding-of
    binding/create binding/methods binding/pending binding/warnings model/waiting`,
  commands: `matching/choose-command matching/find-command model/child-of model/subcommands
    model/rules/distinct-commands model/rules/listed-commands`,
  checks: `constraints/ binding/constraints binding/presence binding/repeats binding/secrets binding/transforms
    model/class-rules model/nesting model/transformer-records model/rules/compatible-decorators
    model/rules/decorator-placement model/rules/group-rule-fields model/rules/nestable-class
    model/rules/reachable-positionals`,
  converters: `converters/byte-size converters/choice-words converters/convert.ts converters/custom converters/date
    converters/decimal converters/duration converters/file-path converters/format-anything converters/integer
    converters/json converters/pair converters/regexp converters/scale converters/standard-schema converters/url
    model/stated-reading host/builtin host/paths`,
  syntax: `syntax/scan syntax/split-words syntax/tokenize matching/loose-names matching/moving-places binding/constants
    binding/reshaped-words model/any-case model/call-settings`,
};

/** The entry points are files of their own. */
export const ENTRIES = ['index', 'completion', 'docs', 'nest', 'testing'];

export function chunkOf(file) {
  const path = relative('.', file)
    .replaceAll('\\', '/')
    .replace(/^(lib|node_modules)\//, '');
  if (ENTRIES.includes(path.split(/[/.]/)[0])) return undefined;
  const fits = (chunk) => CHUNKS[chunk].split(/\s+/).some((start) => path.startsWith(start));
  return Object.keys(CHUNKS).find(fits) ?? 'core';
}
