// YAML 1.2 wants the bracket that closes a flow list or mapping indented past its key. Most parsers, and so many
// files, let it stand right under the key. Ours does not, so such brackets are moved one column to the right.
import { EVENT_ID, type Event, type ScalarEvent } from 'js-yaml';

const BEFORE_BRACKET = /^ *(?=[\]}])/gm;
const BLOCK_SCALAR_HEADER = /(?<=\s)[|>](?=[-+]?(?:[ \t]+#|[ \t]*$))/gm;

const isScalar = (event: Event): event is ScalarEvent => event.type === EVENT_ID.SCALAR;

/**
 * A text with the same lines and structure, though not the same values, in which every bracket that starts a line is
 * indented. Block scalars state their indentation in it, since they would else take it from a first line that moved.
 */
function draftOf(text: string): string {
  return text.replace(BEFORE_BRACKET, '$& ').replace(BLOCK_SCALAR_HEADER, (header) => `${header}1`);
}

/** Indents the brackets that start a line, but for those within a scalar. Parsing a draft shows which those are. */
export function indentClosingBrackets(text: string, parse: (draft: string) => Event[]): string {
  const draft = draftOf(text);
  const scalars = parse(draft).filter(isScalar);
  const inDraft = draft.matchAll(BEFORE_BRACKET);
  let next = 0;
  return text.replace(BEFORE_BRACKET, (indentation) => {
    const found = inDraft.next().value!;
    const bracket = found.index + found[0].length;
    while (next < scalars.length && scalars[next]!.valueEnd <= bracket) next++;
    const isText = next < scalars.length && scalars[next]!.valueStart <= bracket;
    return isText ? indentation : `${indentation} `;
  });
}
