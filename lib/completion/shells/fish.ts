import { COMPLETION_REQUEST } from '../../model/commands/built-ins';
import { PROTOCOL_VERSION, type Dialect } from './dialect';

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The script sends plain words, and fish itself filters and quotes what comes back. */
export const fish: Dialect = {
  script: (name, id) => `# fish completion for ${id}
function __${id}_complete
    # fish lists the target of a redirection among the words, so its operator is looked up in the line itself.
    printf %s_ (commandline -pc | string collect) | read --local --null --tokenize --list tokens
    set -e tokens[-1]
    set -l words
    while set -q tokens[1]
        if string match -qr -- '^(\\d*|&)[<>]+[&?]?$' $tokens[1]; and not contains -- $tokens[1] (commandline -opc)
            set -e tokens[1]
        else
            set -a words $tokens[1]
        end
        set -e tokens[1]
    end
    set -l raw (commandline -ct)
    set -l typed
    # The word unescapes only once a quote that is still open has been closed.
    for closing in '' '"' "'"
        set typed (string unescape -- "$raw$closing"); and break
    end
    set -l program ${quoted(name)}
    string match -q -- '*/*' $words[1]; and test -x $words[1]; and set program $words[1]
    set -e words[1]
    type -q $program; or return
    set -l reply ($program ${COMPLETION_REQUEST} ${PROTOCOL_VERSION} fish $words "$typed" 2>/dev/null </dev/null)
    switch "$reply[1]"
        case files
            # For a command that it knows nothing of, fish offers paths.
            complete -C "__${id}_paths $raw"
        case directories
            complete -C "__${id}_paths $raw" | string match -r '^[^\\t]*/(?:\\t.*)?$'
    end
    string join -- \\n $reply[2..-1]
end
complete -c ${quoted(name)} -e
complete -c ${quoted(name)} -f -a '(__${id}_complete)'
`,

  words: (sent) => [...sent],

  // fish takes what follows the last `=` or `:` for the whole path.
  findsPathsAfter: (lead, sent) => lead === sent.at(-1)?.replace(/[^=:]*$/, ''),

  reply: ({ candidates, paths }) => [
    paths ?? 'values',
    ...candidates.map(({ value, description }) => (description ? `${value}\t${description}` : value)),
  ],
};
