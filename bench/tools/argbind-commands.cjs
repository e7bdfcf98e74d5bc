const { bind, Command, Option } = require('argbind');

class Root {}
Command()(Root);
for (let command = 0; command < 200; command++) {
  class Subcommand extends Root {
    constructor() {
      super();
      for (let option = 0; option < 20; option++) this[`option${option}`] = '';
    }
  }
  for (let option = 0; option < 20; option++)
    Option({ description: 'An option' })(Subcommand.prototype, `option${option}`);
  Command({ name: `command${command}` })(Subcommand);
}

exports.parse = (argv) => require('node:assert').equal(bind(Root, argv).option7, 'x');
