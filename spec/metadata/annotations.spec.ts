import { Nested, Option, Positional } from 'argbind';
import { table } from '../support/table';

class Limits {
  @Option() most?: number;
}
class Annotated {
  @Option() since?: Date;
  @Option() on?: boolean;
  @Option() either: number | string = 1;
  @Nested() limits!: Limits;
  @Positional() files!: string[];
}

table('design:type picks the converter, with no import of reflect-metadata', Annotated, [
  ['--since 2027-01-01 --on no --either 2 --limits-most 3 1', { since: new Date('2027-01-01'), on: false, either: 2, 'limits.most': 3, files: ['1'] }],
  ['--limits-most x', 'invalid-value missing-required'],
]);
