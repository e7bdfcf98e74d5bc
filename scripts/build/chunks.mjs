import { relative } from 'node:path';

/**
 * Which modules go into which file of dist/. Each file loads when one of its names is first used, so a program pays
 * only for its own features. The first pattern that fits decides, and what none fits is in `core`, which always loads.
 */
const CHUNKS = {
  json: /^(sources\/formats\/json|jsonc-parser)/,
  yaml: /^(sources\/formats\/yaml|js-yaml)/,
  toml: /^(sources\/formats\/toml|smol-toml)/,
  config: /^sources\/(config-|key-index|items-of-value|parsed-value|formats\/(document|read-document))/,
  files: /^(host\/(read-text|decode)|syntax\/(lines|response-)|sources\/(env-files|secret-file|formats\/dotenv))/,
  variables: /^(sources\/|binding\/source-taker|model\/names)/,
  shells: /^(help\/shells\/|host\/list-paths)/,
  help: /^(help\/|host\/terminal|binding\/(explain|requests)|model\/(defaults-of|words-of-value)|get-east-asian-width)/,
  prompts: /^(binding\/prompts|host\/line-reader)/,
  'to-argv': /^to-argv\//,
  tree: /^model\/load-tree/,
  messages: /^problems\/(command-error|help-requested|usage-error|labels|messages|problem-messages|quoting|reasons)/,
  problems:
    /^(problems\/(echo|refusal|say|suggest|wording)|converters\/invalid-value|matching\/(mistakes|surplus|unknown-option)|binding\/(conceal|error-of|missing)|model\/rules\/key-advice)/,
  run: /^(program\/(run|output)|host\/(write|suspend)|binding\/(attempt-async|bind-async|binding-of|create|methods|pending|warnings)|model\/waiting)/,
  commands: /^(matching\/(choose|find)-command|model\/(child-of|subcommands|rules\/(distinct|listed)-commands))/,
  checks:
    /^(constraints\/|binding\/(constraints|presence|repeats|secrets|transforms)|model\/(nesting|transformer-records|class-rules|rules\/(compatible-decorators|decorator-placement|group-rule-fields|nestable-class|reachable-positionals)))/,
  converters:
    /^(converters\/(byte-size|choice-words|convert$|custom|date|decimal|duration|file-path|format-anything|integer|json|pair|regexp|scale|standard-schema|url)|model\/stated-reading|host\/(paths|builtin))/,
  syntax:
    /^(syntax\/(scan|tokenize|split-words)|matching\/(loose-names|moving-places)|binding\/(constants|reshaped-words)|model\/(any-case|call-settings))/,
};

/** The other entry points are files of their own. */
export const ENTRIES = ['index', 'completion', 'docs', 'nest', 'testing'];

export function chunkOf(path) {
  const name = relative('.', path)
    .replaceAll('\\', '/')
    .replace(/^(lib|node_modules)\//, '')
    .replace(/\.ts$/, '');
  if (ENTRIES.includes(name.split('/')[0])) return undefined;
  return Object.keys(CHUNKS).find((chunk) => CHUNKS[chunk].test(name)) ?? 'core';
}
