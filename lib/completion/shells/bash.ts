import { COMPLETION_REQUEST } from '../../model/commands/built-ins';
import { keptPartOf, readBashLine } from './bash-line';
import { goesOn, posixQuoted, PROTOCOL_VERSION, splitToCursor, unquoted, type Dialect } from './dialect';

/** bash inserts a reply as it is, so it must be escaped for the quote that is open. */
function escaped(text: string, openQuote: string): string {
  if (openQuote === '') return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');
  const inside =
    openQuote === "'" ? text.replaceAll("'", "'\\''") : text.replace(/["$\\`]/g, '\\$&').replaceAll('!', '"\\!"');
  // readline takes a quote at the start for the one that was typed, and one at the end for the closing one.
  return (inside.startsWith(openQuote) ? openQuote : '') + inside + (inside.endsWith(openQuote) ? openQuote : '');
}

function keptOf([line = '', replaced = '']: readonly string[]): { text: string; openQuote: string } {
  const kept = keptPartOf(readBashLine(line).current, replaced);
  return { text: unquoted(kept), openQuote: splitToCursor(kept).openQuote };
}

/** The script sends the line up to the cursor, and the end of it that bash will replace. */
export const bash: Dialect = {
  script: (name, id) => `# bash completion for ${id}
_${id}_complete() {
  local program=${posixQuoted(name)} directive= reply
  [[ $1 == */* && -x $1 ]] && program=$1
  COMPREPLY=()
  while IFS= read -r reply; do
    if [[ -z $directive ]]; then directive=$reply; else COMPREPLY+=("$reply"); fi
  done <<< "$("$program" ${COMPLETION_REQUEST} ${PROTOCOL_VERSION} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)"
  if type compopt >/dev/null 2>&1; then
    case $directive in
      files) compopt -o default ;;
      directories) compopt -o dirnames ;;
      partial) compopt -o nospace ;;
    esac
  elif [[ $directive == values && \${#COMPREPLY[@]} -eq 1 ]]; then
    COMPREPLY[0]+=' '
  fi
  return 0
}
if type compopt >/dev/null 2>&1; then
  complete -F _${id}_complete -- ${posixQuoted(name)}
else
  complete -o default -o nospace -F _${id}_complete -- ${posixQuoted(name)}
fi
`,

  words([line = '']) {
    const { earlier, current, isRedirected } = readBashLine(line);
    return isRedirected ? undefined : [...earlier.slice(1), current].map(unquoted);
  },

  // readline takes the text that it replaces for the whole path.
  findsPathsAfter: (lead, sent) => lead === keptOf(sent).text,

  reply({ candidates, paths }, sent) {
    const kept = keptOf(sent);
    const replies = candidates.map(({ value }) => escaped(value.slice(kept.text.length), kept.openQuote));
    if (replies.length === 0) return [paths ?? 'values'];
    const isPartial = candidates.length === 1 && goesOn(candidates[0]!);
    return [isPartial ? 'partial' : kept.openQuote ? 'quoted' : 'values', ...replies];
  },
};
