// Keys that people bring from commander, yargs, nest-commander, oclif, convict and others, each with what to write
// instead. They are interfaces so that the compiler prints their names, never the advice for some other key.

/** A value for one of these keys is refused for not being the text. */
type Advice<Keys extends string, Text extends string> = Record<Keys, Text>;

type DescriptionKeys = Advice<'describe' | 'desc' | 'help' | 'summary' | 'doc', 'this key is called description'>;
type HiddenKeys = Advice<'hide' | 'hideHelp' | 'noHelp', 'this key is called hidden'>;
type GroupKeys = Advice<'helpGroup' | 'category', 'this key is called group'>;
type DefaultKeys = Advice<
  'default' | 'defaultValue' | 'initial' | 'initialValue',
  'write the default as the initializer of the member: port = 80'
>;

interface MemberKeys
  extends
    DescriptionKeys,
    HiddenKeys,
    GroupKeys,
    DefaultKeys,
    Advice<'defaultDescription' | 'defaultValueDescription' | 'defaultHelp', 'this key is called defaultText'>,
    Advice<'demandOption' | 'demand' | 'require' | 'mandatory' | 'isRequired', 'this key is called required'>,
    Advice<'optional', 'write required: false, or required: true for the opposite'>,
    Advice<'nullable', 'drop this key: add null to the type of the member, and make null its initializer'>,
    Advice<'envVar' | 'envName', 'this key is called env'>,
    Advice<'sensitive', 'this key is called secret'>,
    Advice<'conflicts' | 'conflictsWith' | 'exclusive', "put @Constrain(atMostOne('a', 'b')) on the class">,
    Advice<'exactlyOne', "put @Constrain(exactlyOne('a', 'b')) on the class">,
    Advice<'atLeastOne', "put @Constrain(atLeastOne('a', 'b')) on the class">,
    Advice<'dependsOn' | 'requires' | 'relationships', "put @Constrain(requires('a', 'b')) on the class">,
    Advice<'validate' | 'validator' | 'check', 'add @Constrain(yourCheck) to the member'> {}

interface NameKeys
  extends
    Advice<'alias', "write short: 'p' for a letter, or aliases: ['--other'] for further names">,
    Advice<'char' | 'shortFlag', 'this key is called short'>,
    Advice<'charAliases', "write them whole in aliases: ['-p']">,
    Advice<'name' | 'arg', 'this key is called long; without it, the name comes from the member'>,
    Advice<'flags' | 'flag', "write each name by itself, without dashes: short: 'p', long: 'port'">,
    Advice<'deprecate', 'this key is called deprecated'>,
    Advice<'skipValidation', 'this key is called standalone'>,
    Advice<'global' | 'persistent', 'drop this key: a subcommand that extends the class inherits its options'> {}

interface ValueKeys
  extends
    Advice<'parse' | 'parser' | 'parseArg' | 'argParser' | 'coerce', 'give the function as type'>,
    Advice<'transform', 'give a function, a converter or a schema as type'>,
    Advice<'format', 'write type: Number or another converter, choices for a list of values, or add @Constrain'>,
    Advice<'multiple' | 'isMultiple' | 'array', 'make the member a list, with type: [String] or type: [Number]'>,
    Advice<'variadic', 'make the member a list, with arity: [1, Infinity]'>,
    Advice<'multipleNonGreedy', 'drop this key: each occurrence takes one word unless arity says more'>,
    Advice<'nargs', 'this key is called arity'>,
    Advice<'options' | 'enum' | 'values', 'this key is called choices'>,
    Advice<'helpValue' | 'valueName' | 'valueHint' | 'metavar' | 'typeLabel', 'this key is called placeholder'>,
    Advice<'separator', "write delimiter for a list, or type: mapOf(String, { separator: ':' }) for a map">,
    Advice<'min' | 'max', 'add @Constrain(range(min, max)) to the member'>,
    Advice<'exists', 'add @Constrain(exists()) to the member'>,
    Advice<'string', 'write type: String'>,
    Advice<'number', 'write type: Number'>,
    Advice<'normalize', 'write type: filePath'>,
    Advice<'boolean' | 'count', 'use @Flag for an option that takes no value'> {}

export interface ForeignOptionKeys
  extends
    MemberKeys,
    NameKeys,
    ValueKeys,
    Advice<'preset' | 'presetArg' | 'const', 'this key is called implicit'>,
    Advice<'tolerateBoolean', 'write implicit: true, and add boolean to the type of the member'>,
    Advice<'allowNo' | 'negate' | 'negatable', 'write negatedValue: the value that --no-NAME stores'>,
    Advice<'requiresArg', 'drop this key: an option needs a value unless it has implicit'>,
    Advice<'configParser', 'write config: true, which reads JSON, YAML and TOML'>,
    Advice<'value', 'write a default as the initializer of the member, or use @Flag to store a constant'> {}

export interface ForeignFlagKeys
  extends
    MemberKeys,
    NameKeys,
    Advice<
      'type' | 'boolean' | 'format',
      'drop this key: a flag is a boolean or, with count, a number; @Option takes a value'
    >,
    Advice<'choices' | 'options' | 'parse' | 'coerce' | 'string' | 'number', 'a flag takes no value: use @Option'>,
    Advice<'nargs' | 'arity' | 'requiresArg' | 'placeholder' | 'allowEmpty', 'a flag takes no value: use @Option'>,
    Advice<'multiple' | 'array', 'write count: true to count the occurrences, or use @Option for a list'>,
    Advice<'allowNo' | 'negate' | 'negatedValue', 'a flag has --no-NAME already; negatable: true shows it in help'>,
    Advice<'preset' | 'const' | 'implicit', 'this key is called value'> {}

export interface ForeignPositionalKeys
  extends
    MemberKeys,
    ValueKeys,
    Advice<'name', 'this key is called placeholder; without it, the name comes from the member'>,
    Advice<
      'short' | 'long' | 'alias' | 'aliases' | 'char' | 'flags',
      'add @Option to the member to give it a name too'
    >,
    Advice<'implies' | 'implicit' | 'negatedValue', 'this key is for a member with a name: use @Option'>,
    Advice<'index' | 'position', 'drop this key: positionals fill in the order of declaration'>,
    Advice<'rest', 'make the member a list; tail: true gives it only the words after --'> {}

export interface ForeignNestedKeys
  extends
    DefaultKeys,
    GroupKeys,
    Advice<'name' | 'key' | 'long' | 'alias' | 'env' | 'envPrefix' | 'namespace', 'write prefix'>,
    Advice<'description' | 'title' | keyof DescriptionKeys, 'write group, the heading of its options in help'>,
    Advice<'each' | 'array' | 'multiple', 'write type: [YourClass] for a list, or type: mapOf(YourClass) for a map'>,
    Advice<'required' | 'demandOption', 'put required: true on the members of the nested class'> {}

export interface ForeignLazyKeys
  extends
    DescriptionKeys,
    Advice<'command' | 'id' | 'scriptName', 'this key is called name'>,
    Advice<'alias', "write aliases: ['other']">,
    Advice<'paths', "write name: 'build', and aliases for further names"> {}

export interface ForeignCommandKeys
  extends
    ForeignLazyKeys,
    HiddenKeys,
    GroupKeys,
    Advice<'arguments' | 'args' | 'argsDescription', 'declare each argument as a member with @Positional'>,
    Advice<'flags' | 'builder', 'declare each option as a member with @Option or @Flag'>,
    Advice<'options', 'write default: true or hidden: true here, and declare options as members with @Option'>,
    Advice<'handler' | 'action' | 'run', 'give the class a run method, and start it with run(YourClass)'>,
    Advice<'subCommands' | 'commands', 'write subcommands: () => [YourClass]'>,
    Advice<'isDefault', 'this key is called default'>,
    Advice<'example', 'write examples: a list of command lines'>,
    Advice<'epilog' | 'epilogue' | 'addHelpText', 'this key is called footer'>,
    Advice<'helpOption', "write helpNames: ['-h', '--help']">,
    Advice<'wrap', 'this key is called width'>,
    Advice<'env', 'write envPrefix'>,
    Advice<'isGlobal' | 'cache', 'drop this key: ArgbindModule.forRoot binds once, for every module'>,
    Advice<'envFilePath', 'write envFiles: a list of paths'>,
    Advice<'config' | 'load', 'write configFiles: a list of paths, or of entries such as { name, load }'>,
    Advice<'validate' | 'validationSchema' | 'check', 'put @Constrain(yourCheck) on the class'>,
    Advice<'demandCommand', 'drop this key: a subcommand is needed unless subcommandOptional is true'>,
    Advice<'allowExcessArgs' | 'allowExcessArguments', 'take the surplus words with a @Positional list'>,
    Advice<
      'strict' | 'allowUnknown' | 'allowUnknownOption' | 'allowUnknownOptions',
      'unknown options are refused unless you write syntax: { allowUnknown: true }'
    > {}
