import { amountType, type NSLayoutRelation } from './attributes.js';

/** A word or number of a format, with its place in the text for error messages. */
export interface Token {
  readonly text: string;
  readonly at: number;
}

/** `>=40@750`: `object` is a number, a metric or a view. */
export interface Predicate {
  readonly relation: NSLayoutRelation;
  readonly object: Token;
  readonly priority?: Token;
}

/** What lies between two neighbours: nothing, a bare dash, or predicates between dashes. */
export type Connection = 'flush' | 'standard' | Predicate[];

export interface VisualFormat {
  /** The text that the places count in. It may hold other formats too. */
  readonly source: string;
  readonly isVertical: boolean;
  readonly views: { readonly name: Token; readonly sizes: Predicate[] }[];
  /** The one before each view, then the one after the last. Those at the ends need a `|`. */
  readonly connections: (Connection | undefined)[];
}

/** Characters: far above any screen's formats, and read in milliseconds. */
const MAX_LENGTH = 1_000_000;
/** Characters shown on each side of a fault, so that the caret stays under it on a console. */
const CONTEXT = 60;

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const UNSIGNED = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
/** Ids often have hyphens, which can be told from a connection's only inside brackets. */
export const NAME = /[\p{L}_$][\p{L}\p{N}_$-]*/uy;
const BARE_NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const SPACE = /\s+/y;

const RELATIONS: Record<string, NSLayoutRelation> = {
  '==': 'equal',
  '<=': 'lessThanOrEqual',
  '>=': 'greaterThanOrEqual',
};

/** An error that shows the line of `source` with a caret under `at`. */
export function faultAt(source: string, at: number, problem: string): SyntaxError {
  const before = source.slice(Math.max(0, at - CONTEXT), at).replace(/[^]*[\n\r]/, '');
  const after = source.slice(at, at + CONTEXT).replace(/[\n\r][^]*/, '');
  const lead = before.trimStart().replaceAll('\t', ' ');
  return new SyntaxError(`${problem}.\n${lead}${after}\n${' '.repeat(lead.length)}^`);
}

/** Reads a text from left to right. */
export class Scanner {
  at = 0;

  constructor(readonly source: string) {
    if (source.length > MAX_LENGTH) {
      throw new RangeError(`A format may have up to ${MAX_LENGTH} characters. Split it up.`);
    }
  }

  get isDone(): boolean {
    return this.at === this.source.length;
  }

  /** Moves past what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): Token | undefined {
    const { at } = this;
    pattern.lastIndex = at;
    const text = pattern.exec(this.source)?.[0];
    if (text === undefined) return undefined;
    this.at += text.length;
    return { text, at };
  }

  fail(expected: string): never {
    throw faultAt(this.source, this.at, `Expected ${expected}`);
  }
}

/** The number that a token spells, if it is one within range. */
export const numberIn = ({ text }: Token): number | undefined => amountType.read(+text, '');

function readPriority(scanner: Scanner, name: RegExp): Token | undefined {
  if (!scanner.take(/@/y)) return undefined;
  return scanner.take(UNSIGNED) ?? scanner.take(name) ?? scanner.fail('a priority after "@"');
}

/** Reads `(a, b)`, if a parenthesis opens here. */
function readPredicates(scanner: Scanner): Predicate[] | undefined {
  if (!scanner.take(/\(/y)) return undefined;
  const predicates: Predicate[] = [];
  do {
    scanner.take(SPACE);
    const relation = RELATIONS[scanner.take(/[=<>]=/y)?.text ?? '==']!;
    scanner.take(SPACE);
    const object =
      scanner.take(NUMBER) ??
      scanner.take(NAME) ??
      scanner.fail('a number or a name, alone or after "==", "<=" or ">="');
    scanner.take(SPACE);
    predicates.push({ relation, object, priority: readPriority(scanner, NAME) });
    scanner.take(SPACE);
  } while (scanner.take(/,/y));
  if (!scanner.take(/\)/y)) scanner.fail('"," or ")"');
  return predicates;
}

function readConnection(scanner: Scanner): Connection {
  if (!scanner.take(/-/y)) return 'flush';
  const object = scanner.take(UNSIGNED) ?? scanner.take(BARE_NAME);
  const predicates: Predicate[] | undefined = object
    ? [{ relation: 'equal', object, priority: readPriority(scanner, BARE_NAME) }]
    : readPredicates(scanner);
  if (predicates && !scanner.take(/-/y)) scanner.fail('"-" to end the connection');
  return predicates ?? 'standard';
}

/** Reads one format, and stops at the first character that cannot continue it. */
export function readFormat(scanner: Scanner): VisualFormat {
  const isVertical = scanner.take(/[HV]:/y)?.text === 'V:';
  const views: VisualFormat['views'] = [];
  const connections = [scanner.take(/\|/y) && readConnection(scanner)];
  if (!scanner.take(/\[/y)) scanner.fail('a view, such as [name]');
  for (;;) {
    const name = scanner.take(NAME) ?? scanner.fail("a view's name");
    views.push({ name, sizes: readPredicates(scanner) ?? [] });
    if (!scanner.take(/]/y)) scanner.fail('"]" to end the view');
    const connection = readConnection(scanner);
    const next = scanner.take(/[[|]/y)?.text;
    if (!next && connection !== 'flush') scanner.fail('a view or "|" after the connection');
    connections.push(next ? connection : undefined);
    if (next !== '[') return { source: scanner.source, isVertical, views, connections };
  }
}
