import { COMPLETION_REQUEST } from '../../model/commands/built-ins';
import { goesOn, posixQuoted, PROTOCOL_VERSION, unquoted, type Dialect } from './dialect';

/** `_describe` reads `value:description`. */
const escaped = (text: string): string => text.replace(/[\\:]/g, '\\$&');

/** The script sends each word still quoted. The directive says how much of the word to move aside. */
export const zsh: Dialect = {
  script: (name, id) => `#compdef ${name.replace(/\s/g, '_')}
_${id}_complete() {
  local program=${posixQuoted(name)} line
  local -a reply head spaced partial
  local -i missed=1
  [[ $words[1] == */* && -x \${(Q)words[1]} ]] && program=\${(Q)words[1]}
  reply=("\${(@f)$("$program" ${COMPLETION_REQUEST} ${PROTOCOL_VERSION} zsh "\${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX" 2>/dev/null </dev/null)}")
  head=(\${=reply[1]})
  [[ $head[2] == <1-> ]] && compset -p $head[2]
  for line in "\${(@)reply[2,-1]}"; do
    if [[ $line == +* ]]; then partial+=("\${line:1}"); else spaced+=("\${line:1}"); fi
  done
  (( $#spaced )) && _describe -t values value spaced && missed=0
  (( $#partial )) && _describe -t values value partial -S '' && missed=0
  case $head[1] in
    files) _files && missed=0 ;;
    directories) _files -/ && missed=0 ;;
  esac
  return missed
}
compdef _${id}_complete ${posixQuoted(name)}
# Autoloaded, this file is what the first Tab runs.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _${id}_complete "$@"
fi
`,

  words: (sent) => sent.map(unquoted),

  findsPathsAfter: () => true,

  reply: ({ candidates, paths, lead }) => [
    `${paths ?? 'values'} ${[...lead].length}`,
    ...candidates.map((one) => {
      const described = one.description ? `:${one.description.replaceAll('\\', '\\\\')}` : '';
      return (goesOn(one) ? '+' : ' ') + escaped(one.value.slice(lead.length)) + described;
    }),
  ],
};
