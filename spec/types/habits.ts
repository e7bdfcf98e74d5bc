// Habits from other parsers. The compiler refuses each line that ends in a comment, with the comment's text.
import { Command, Constrain, Flag, lazy, Nested, Option, Positional, range } from 'argbind';

class Pool {
  @Option() size = 1;
}

export class Options {
  @Option({ short: 'j', defaultValue: 4 }) jobs = 0; // write the default as the initializer
  @Option({ hidden: true, required: false, default: 'x' }) amongBooleans = ''; // write the default as the initializer
  @Option({ type: (text) => text.length, desc: 'Width' }) width = 0; // this key is called description
  @Option({ help: 'Height' }) height = 0; // this key is called description
  @Option({ alias: ['u', 'login'] }) user = ''; // write short: 'p' for a letter, or aliases
  @Option({ char: 'z' }) zone = ''; // this key is called short
  @Option({ name: 'dir' }) folder = ''; // this key is called long
  @Option({ flags: '-t, --tag <name>', description: 'Tag' }) tag = ''; // short: 'p', long: 'port'
  @Option({ demandOption: true }) token = ''; // this key is called required
  @Option({ multiple: true }) hosts: string[] = []; // make the member a list
  @Option({ array: true }) paths: string[] = []; // make the member a list
  @Option({ options: ['a', 'b'] }) pick = ''; // this key is called choices
  @Option({ parse: Number }) delay = 0; // give the function as type
  @Option({ coerce: (text: string) => text.trim() }) title = ''; // give the function as type
  @Option({ conflicts: 'title' }) untitled = ''; // atMostOne
  @Option({ implies: 'title' }) subtitle = ''; // implies: { other: true }
  @Option({ format: 'port' }) listen = 0; // write type: Number or another converter, choices
  @Option({ doc: 'Region', env: 'REGION' }) region = ''; // this key is called description
  @Option({ nullable: true }) proxy = ''; // add null to the type
  @Option({ exists: true }) input = ''; // @Constrain(exists())
  @Option({ type: 'number', short: 'n' }) lines = 0; // type: Number
  @Option({ type: 'boolean' }) force = false; // use @Flag
  @Option({ type: 'array' }) files: string[] = []; // type: [String]
  @Option({ type: 'uuid' }) private id = ''; // or a converter, never a name in quotes
  @Option({ type: ['string'] }) names: string[] = []; // type: [String]
  @Option(['-o', '--out']) out = ''; // with one object
  @Option('--depth <n>') depth = 0; // @Option({ short: 'p', long: 'port'
  @Option(Number) limit = 0; // type: Number }
  @Option('-w, --wait <s>', 'Seconds to wait', 5) wait = 0; // @Option({ short: 'p', long: 'port'
  @Option('rate', { type: 'number' }) rate = 0; // @Option({ short: 'p', long: 'port'
  @Option({ short: 'b' }, 'Where to branch off') base = ''; // call a decorator with one object, or with nothing, as in @Flag()
  @Option({ required: 'Name a bucket' }) bucket = ''; // write true, or a function that gives a boolean
  @Option({ choices: 'red,green' }) paint = ''; // write a list, choices: [
  @Option({ arity: '+' }) words: string[] = []; // write a number of words, or [min, max]
}

export class Flags {
  @Flag({ default: true }) cache = false; // write the default as the initializer
  @Flag({ type: 'boolean' }) quiet = false; // drop this key: a flag is a boolean
  @Flag({ char: 'f' }) force = false; // this key is called short
  @Flag({ skipValidation: true }) list = false; // this key is called standalone
  @Flag({ allowNo: true }) color = false; // negatable: true
  @Flag({ implies: ['force'] }) yes = false; // requires('a', 'b')
  @Flag('-d, --debug') debug = false; // @Flag({ short: 'v'
  @Flag('-a, --all', 'Everything') all = false; // @Flag({ short: 'v'
}

export class Checks {
  @Constrain({ min: 1 }) bounded = 1; // write range(1, 9)
  @Constrain(/^\w+$/) word = ''; // pattern(/x/)
  @Constrain(range) uncalled = 1; // write range(1, 9)
  @Constrain(async (_name: string) => true) later = ''; // not a promise
}

export class Positionals {
  @Positional({ name: 'FILE' }) file = ''; // this key is called placeholder
  @Positional({ describe: 'Where to' }) target = ''; // this key is called description
  @Positional({ default: '.' }) root = ''; // write the default as the initializer
  @Positional({ type: 'string' }) branch = ''; // write type: String
  @Positional({ variadic: true }) rest: string[] = []; // make the member a list
  @Positional('<source>') source = ''; // @Positional({ placeholder: 'file'
}

export class Sections {
  @Nested({ type: Pool, each: true }) all!: Pool; // write type: [YourClass]
  @Nested({ type: Pool, name: 'db' }) named!: Pool; // write prefix
  @Nested({ type: () => Pool }) late!: Pool; // write the class itself
  @Nested(Pool) bare!: Pool; // @Nested({ type: YourClass
  @Nested(() => Pool) thunk!: Pool; // @Nested({ type: YourClass
  @Nested('pool') text!: Pool; // prefix: 'db'
}

@Command('serve <folder>') export class Text {} // @Command({ name: 'build' }
@Command('serve', 'Serve a folder') export class Texts {} // @Command({ name: 'build' }
@Command({ command: 'serve' }) export class Named {} // this key is called name
@Command({ name: 'serve', summary: 'Serve' }) export class Summary {} // this key is called description
@Command({ name: 'serve', arguments: '<folder>' }) export class Arguments {} // @Positional
@Command({ options: { isDefault: true } }) export class Default {} // write default: true
@Command({ subCommands: [Pool] }) export class Cased {} // write subcommands: () => [YourClass]
@Command({ subcommands: [Pool] }) export class Eager {} // write a function that gives the list
@Command({ envFilePath: '.env' }) export class Env {} // write envFiles
@Command({ isGlobal: true }) export class Global {} // drop this key
@Command({ handler() {} }) export class Handler {} // give the class a run method
lazy('deploy', () => Pool); // lazy({ name: 'build' }
lazy({ name: 'deploy', describe: 'Send it out' }, () => Pool); // this key is called description
