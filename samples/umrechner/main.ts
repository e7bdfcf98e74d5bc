import { bindOrExit, Command, Constrain, integer, Option, Positional, range, type Outline } from 'argbind';
import { deutsch } from './messages';

const METER = { meter: 1, fuß: 0.3048, zoll: 0.0254, meile: 1609.344 };

function mitTabelle(outline: Outline, text: string): string {
  const title = outline.name.toUpperCase();
  const rows = Object.entries(METER).map(([unit, metres]) => `  ${unit.padEnd(6)} ${metres} m\n`);
  return `${title}\n${'='.repeat(title.length)}\n${text}\nEinheiten:\n${rows.join('')}`;
}

@Command({
  name: 'umrechner',
  description: 'Längen umrechnen',
  helpNames: ['-h', '--hilfe'],
  messages: deutsch,
  formatHelp: mitTabelle,
})
class Umrechner {
  @Positional({ type: Number, placeholder: 'Länge', description: 'Die Zahl, die umgerechnet wird' })
  length!: number;

  @Option({ long: 'von', choices: METER, placeholder: 'Einheit', description: 'Ihre Einheit' })
  from = METER.meter;

  @Option({ long: 'nach', choices: METER, placeholder: 'Einheit', description: 'Die neue Einheit' })
  to = METER.fuß;

  @Option({ long: 'stellen', type: integer, placeholder: 'Anzahl', description: 'Nachkommastellen' })
  @Constrain(range(0, 10))
  digits = 2;
}

const { length, from, to, digits } = bindOrExit(Umrechner);
console.log(((length * from) / to).toFixed(digits));
