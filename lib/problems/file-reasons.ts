import { quoted } from './quoting';

/** Why a file was refused. Each ends up as the `reason` of a problem; a second line is a tip. */
export const fileReasons = {
  fileMissing: 'there is no such file\ncheck the path',
  fileMissingAbove: 'there is no such file here, or in any folder above\nrun the program below the folder that has it',
  responseFileMissing: "there is no such file\ncheck the path, or write '@@' for a word that starts with '@'",
  fileIsDirectory: 'it is a directory\nname a file in it',
  fileForbidden: 'permission denied\ncheck its owner and mode',
  fileFailed: ({ code }: { code: string }) => `the system reports ${code}`,
  badEncoding: 'the file is not UTF-8 or UTF-16 text, and may be in a legacy code page\nsave it as UTF-8',
  unknownExtension: 'the extension is not that of a config format\nrename the file to .json, .yaml or .toml',
  markdownFence: 'this line is a Markdown code fence\nremove the ``` lines that were pasted with the text',
  tabIndentation: 'YAML does not allow a tab in indentation\nindent with spaces',
  noBreakSpace: 'this line has a no-break space, as text from a web page does\nreplace it with a plain space',
  bareReference: 'the format does not allow ${…} without quotes here\nput double quotes around the value',
  badSyntax: ({ format, detail }: { format: string; detail: string }) => `this is not valid ${format}: ${detail}`,
  severalDocuments: "a second YAML document starts here\nremove the '---' line, or split the file",
  unknownAlias: "this alias has no anchor before it\nput quotes around a value that starts with '*'",
  unknownTag: "this YAML tag is not supported\nput quotes around a value that starts with '!'",
  emptyAnchor: "this anchor has no value\nput quotes around a value that starts with '&'",
  badMerge: "'<<' needs a mapping or a list of mappings",
  badKey: "a key must be plain text\nput quotes around a value that starts with '{' or '['",
  notSettings: 'the file must hold keys and their values\nwrite each setting as its name and then its value',
  repeatedKey: ({ key, line }: { key: string; line: number }) =>
    `${quoted(key)} was already set on line ${line}\nkeep one of them`,
  repeatedJsonKey: 'an object in it has the same key twice\nkeep one of them',
  notAssignment: "this line is not an assignment\nwrite NAME=value, or start the line with '#'",
  openQuote: ({ quote }: { quote: string }) => `the quote ${quote} is never closed\nclose it`,
  textAfterQuote: 'text follows the closing quote\nput the whole value inside the quotes',
  unsetReference: ({ name }: { name: string }) =>
    `it refers to the variable ${name}, which is not set\nset it, give a default as in \${NAME:-text}, or write $\${ for a literal \${`,
  referenceCycle: ({ name }: { name: string }) =>
    `the variable ${name} refers back to itself\ngive one of the variables in the cycle a plain value`,
  notPlainObject: 'what was loaded is not a plain object\nhave load() give an object of settings, or undefined',
  notJsonValue: ({ key }: { key: string }) =>
    `${quoted(key)} has a value that JSON cannot hold\nuse text, a finite number, a boolean, null, an array or a plain object`,
  holdsItself: ({ key }: { key: string }) => `${quoted(key)} is an object that holds itself\nremove that key`,
  responseCycle: ({ file }: { file: string }) => `${quoted(file)} includes itself\nremove this reference to it`,
};
