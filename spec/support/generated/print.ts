import * as argbind from 'argbind';
import { argvOf, type Case } from './case';
import { classesText } from './classes';
import { sourceOf } from './source-of';
import { filesOf, HERE, settingsOf } from './surroundings';

/** A case as a program to paste into a file in spec/legacy. */
export function print(one: Case): string {
  const body = [
    classesText(one.root),
    `const cwd = folder(${sourceOf(filesOf(one))}) + '/${HERE}';`,
    `const settings = { ...${sourceOf(settingsOf(one))}, cwd };`,
    `export const result = tryBind(${one.root.className}, ${sourceOf(argvOf(one))}, settings);`,
  ].join('\n');
  const importOf = (names: string[], from: string) => {
    const used = names.filter((name) => new RegExp(`\\b${name}\\(|type: ${name}\\b`).test(body));
    return used.length > 0 ? `import { ${used.join(', ')} } from '${from}';\n` : '';
  };
  return (
    importOf(Object.keys(argbind), 'argbind') +
    importOf(['Transform', 'Type'], 'class-transformer') +
    importOf(['folder'], '../support/folder') +
    body
  );
}
