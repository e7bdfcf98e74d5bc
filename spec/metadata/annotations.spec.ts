import { Nested, Option, Positional } from 'argbind';
import { Transform, Type } from 'class-transformer';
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

class Collections {
  @Option() @Type(() => Number) codes!: Set<number>;
  @Option() @Type(() => Number) weights!: Map<string, number>;
  @Option() @Type(() => String) @Transform(({ value }) => new Map([value.split(':')])) own?: Map<string, string>;
  @Nested() @Type(() => Limits) tiers!: Limits[];
  @Nested() @Type(() => Limits) plans!: Map<string, Limits>;
}

table('design:type gives the collection, and @Type its items', Collections, [
  ['', { codes: new Set(), weights: new Map(), tiers: [], plans: new Map() }],
  ['--codes 4 --codes 04 --weights a=0.5', { codes: new Set([4]), weights: new Map([['a', 0.5]]) }],
  ['--own a:b', { own: new Map([['a', 'b']]) }],
  ['', { tiers: [{ most: 1 }], plans: new Map([['free', { most: 2 }]]) }, { configFiles: ['c.yaml'], files: { 'c.yaml': 'tiers: [{most: 1}]\nplans: {free: {most: 2}}' } }],
]);
