import { parseAst } from 'rollup/parseAst';

/** A chunk's name becomes a variable, which no variable in the source may share. */
export const PREFIX = 'chunk_';
const IMPORT = /^const chunk_(\w+) = require\('(\.[^']+)'\);\n/gm;

/** The places where code uses another chunk, the last first. */
function usesIn(code) {
  const uses = [];
  const visit = (node, parent) => {
    if (node.type === 'MemberExpression' && node.object.name?.startsWith(PREFIX)) {
      uses.push({ ...node.object, isConstructed: parent.type === 'NewExpression' && parent.callee === node });
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child, node);
  };
  visit(parseAst(code));
  return uses.sort((one, other) => other.start - one.start);
}

/**
 * Rollup starts a file with `const help = require('./help.js')` and then writes `help.layOut(…)`. This turns each such
 * use into one that loads the chunk first, so the source can use plain imports and still load on first use. The paths
 * stay literal, for users' bundlers to follow.
 *
 * The chunks find one another in `linked`, which belongs to the core, and not in the module cache. Otherwise one that
 * first loads after `jest.resetModules()` would bring a second core with it.
 */
export function loadOnFirstUse(code, role) {
  const loaders = [...code.matchAll(IMPORT)].map(([, name, path]) => {
    const load = `(require('${path}')((linked.${name} = {}), linked), linked.${name})`;
    return `function ${PREFIX}${name}() { return linked.${name}${name === 'core' ? '' : ` ?? ${load}`}; }`;
  });
  const body = code.replace(IMPORT, '').replace(/^require\('\.[^']+'\);\n|^'use strict';/gm, '');
  const lazy = usesIn(body).reduce(
    (text, { start, end, name, isConstructed }) =>
      text.slice(0, start) + (isConstructed ? `(${name}())` : `${name}()`) + text.slice(end),
    body,
  );
  const start = {
    core: 'const linked = (exports.linked = { core: exports });',
    entry: "const { linked } = require('./chunks/core.js');",
    chunk: '',
  }[role];
  return `'use strict';\n${start}\n${lazy}\n${loaders.join('\n')}\n`;
}

/** The parentheses tell V8 to compile the function at once, and so to parse it only once. */
export function asLinkable(code) {
  return `module.exports = (function (exports, linked) {${code}\n});\n`;
}

/**
 * Rewrites the exports of the main entry point, so that only the core loads with it. `import` reads every export at
 * once, so a function is passed on by a function; only other values need a getter.
 */
export function forwardExports(code, chunks) {
  const getters = [];
  const forwarded = code.replace(/^exports\.(\w+) = (chunk_\w+)\.([\w$]+);$/gm, (line, name, chunk, inner) => {
    if (chunk === `${PREFIX}core`) return line;
    const isFunction = new RegExp(`^(async )?function ${name}\\(`, 'm').test(
      chunks.find((one) => one.name === chunk).code,
    );
    if (isFunction) return `exports.${name} = (...args) => ${chunk}.${inner}(...args);`;
    getters.push(`${name}: { configurable: true, enumerable: true, get: () => ${chunk}.${inner} }`);
    // Node finds the names for `import` by looking for assignments.
    return `if (!exports) exports.${name} = undefined;`;
  });
  return `${forwarded}Object.defineProperties(exports, { ${getters.join(', ')} });\n`;
}
