import { printParseErrorCode, visit } from 'jsonc-parser';
import { kebabCase } from '../syntax/kebab-case';
import type { DocumentGuard, List, Mapping, Scalar, Value } from './document';

/** JSON with comments and trailing commas. The parser counts lines from 0. */
export function parseJson(text: string, guard: DocumentGuard): Value | undefined {
  const top: List = { kind: 'list', items: [], line: 1 };
  const open: (List | Mapping)[] = [top];
  let [key, keyLine] = ['', 1];

  const add = (value: Value): void => {
    guard.count();
    const parent = open.at(-1)!;
    if (parent.kind === 'list') parent.items.push(value);
    else parent.entries.push({ key, line: keyLine, value });
  };
  const begin = (container: List | Mapping): void => {
    guard.enter(open.length, container.line);
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({ kind: 'mapping', entries: [], line: line + 1 }),
      onObjectProperty: (name, _offset, _length, line) => void ([key, keyLine] = [name, line + 1]),
      onObjectEnd: () => guard.refuseRepeats(open.pop() as Mapping),
      onArrayBegin: (_offset, _length, line) => begin({ kind: 'list', items: [], line: line + 1 }),
      onArrayEnd: () => void open.pop(),
      onLiteralValue(value: unknown, offset, length, line) {
        const kind = (value === null ? 'null' : typeof value) as Scalar['kind'];
        add({ kind, text: typeof value === 'string' ? value : text.slice(offset, offset + length), line: line + 1 });
      },
      onError(code, _offset, _length, line) {
        throw guard.badSyntax('JSON', kebabCase(printParseErrorCode(code)).replaceAll('-', ' '), line + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.items[0];
}
