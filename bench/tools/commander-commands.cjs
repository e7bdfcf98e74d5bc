const { Command } = require('commander');

const program = new Command();
let chosen;
for (let command = 0; command < 200; command++) {
  const subcommand = program.command(`command${command}`).action((options) => (chosen = options));
  for (let option = 0; option < 20; option++) subcommand.option(`--option${option} <text>`, 'An option', '');
}

exports.parse = (argv) => require('node:assert').equal(program.parse(argv, { from: 'user' }) && chosen.option7, 'x');
