import { atMostOne, Command, Constrain, Flag, Option, Positional, unsigned } from 'argbind';

@Command({
  name: 'search',
  version: '1.0.0',
  description: 'Print the lines that match a pattern',
  usage: 'search [options] <pattern> [paths...]\nsearch [options] -e <pattern>... [paths...]',
  examples: [{ command: "search -rin --include='*.md' todo .", description: 'Find notes to self in Markdown files' }],
  sections: [{ title: 'Exit status', text: '0 if a line matched, 1 if none did, and 2 if something went wrong.' }],
})
@Constrain(atMostOne('count', 'filesWithMatches'))
@Constrain((args: SearchArgs) => args.patterns.length > 0 || 'give a pattern, as the first argument or with -e')
export class SearchArgs {
  // Given with -e, the patterns give up their place, and the first word is a path.
  @Option({ short: 'e', long: 'regexp', type: [RegExp], hyphenValues: true, description: 'Look for this pattern' })
  @Positional({ type: [RegExp], arity: 1, placeholder: 'pattern', description: 'A JavaScript regular expression' })
  patterns: RegExp[] = [];

  @Positional({ description: 'Files to search; - or none means standard input' })
  paths: string[] = [];

  @Flag({ short: 'i', description: 'Match in any letter case' })
  ignoreCase = false;

  @Flag({ short: 'v', description: 'Select the lines that do not match' })
  invertMatch = false;

  @Flag({ short: 'r', group: 'Files', description: 'Search folders and all that is in them' })
  recursive = false;

  @Option({ placeholder: 'glob', group: 'Files', description: 'Search only files with such a name' })
  include: string[] = [];

  @Flag({ short: 'n', group: 'Output', description: 'Show line numbers' })
  lineNumber = false;

  @Flag({ short: 'c', group: 'Output', description: 'Show only how many lines match' })
  count = false;

  @Flag({ short: 'l', group: 'Output', description: 'Show only the names of files that match' })
  filesWithMatches = false;

  @Option({ short: 'A', type: unsigned, placeholder: 'n', group: 'Output', description: 'Show lines after a match' })
  afterContext = 0;

  @Option({ short: 'B', type: unsigned, placeholder: 'n', group: 'Output', description: 'Show lines before a match' })
  beforeContext = 0;

  @Option({
    choices: ['auto', 'always', 'never'],
    implicit: 'auto',
    placeholder: 'when',
    group: 'Output',
    description: 'Highlight matches',
  })
  color: 'auto' | 'always' | 'never' = 'never';
}
