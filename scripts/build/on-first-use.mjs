import { createRequire } from 'node:module';

const IMPORT = /^const ([\w$]+) = require\('(\.[^']+)'\);\n/gm;

/**
 * Rollup starts a chunk with `const help = require('./help.js')` and then writes `help.layOut(…)`. This turns each
 * such use into one that loads the chunk first, so the source can use plain imports and still load on first use.
 * The paths stay literal, for users' bundlers to follow.
 */
export function loadOnFirstUse(code, parse) {
  const paths = new Map([...code.matchAll(IMPORT)].map(([, name, path]) => [name, path]));
  const body = code.replace(IMPORT, '').replace(/^require\('\.[^']+'\);\n/gm, '');
  const uses = [];
  const visit = (node) => {
    // `new help.Layout()` must not become `new help().Layout()`.
    if (node.type === 'NewExpression' && paths.has(node.callee.object?.name)) node.callee.object.isConstructed = true;
    if (node.type === 'MemberExpression' && paths.has(node.object.name)) uses.push(node.object);
    for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  };
  visit(parse(body));
  const loaders = [...paths].map(
    ([name, path]) => `var ${name}$; function ${name}() { return (${name}$ ??= require('${path}')); }`,
  );
  const rewritten = uses
    .sort((one, other) => other.start - one.start)
    .reduce(
      (text, { start, end, name, isConstructed }) =>
        text.slice(0, start) + (isConstructed ? `(${name}())` : `${name}()`) + text.slice(end),
      body,
    );
  return `${rewritten}\n${loaders.join('\n')}\n`;
}

/**
 * Rewrites the exports of the main entry point, so that only `core` loads with it. `import` reads every export at
 * once, so a function is passed on by a function; only other values need a getter.
 */
export function forwardExports(code, file) {
  const require = createRequire(file);
  const paths = new Map([...code.matchAll(IMPORT)].map(([, name, path]) => [name, path]));
  const getters = [];
  const forwarded = code.replace(/^exports\.(\w+) = ([\w$]+)\.([\w$]+);$/gm, (line, name, chunk, inner) => {
    if (chunk === 'chunk_core') return line;
    const value = require(paths.get(chunk))[inner];
    if (typeof value === 'function' && !String(value).startsWith('class'))
      return `exports.${name} = (...args) => ${chunk}.${inner}(...args);`;
    getters.push(`${name}: { configurable: true, enumerable: true, get: () => ${chunk}.${inner} }`);
    // Node finds the names for `import` by looking for assignments.
    return `if (!exports) exports.${name} = undefined;`;
  });
  return `${forwarded}Object.defineProperties(exports, { ${getters.join(', ')} });\n`;
}
