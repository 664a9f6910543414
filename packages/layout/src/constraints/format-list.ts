import { amountType } from './attributes.js';
import {
  NAME,
  NUMBER,
  Scanner,
  faultAt,
  numberIn,
  readFormat,
  type VisualFormat,
} from './format-parser.js';
import { faultInOptions, optionsType } from './visual-format.js';

/** What a `constraints` attribute says. */
export interface FormatList {
  readonly formats: { readonly format: VisualFormat; readonly options: string[] }[];
  readonly metrics: Map<string, number>;
}

const SEPARATOR = /[\s;,]+/y;

/** Reads formats, each followed by its options, and metrics such as `gap=12` anywhere between. */
export function readFormatList(source: string): FormatList {
  const scanner = new Scanner(source);
  const { formats, metrics }: FormatList = { formats: [], metrics: new Map() };
  scanner.take(SEPARATOR);
  while (!scanner.isDone) {
    const word = scanner.take(/(?=[HV]:)/y) ? undefined : scanner.take(NAME);
    if (!word) {
      formats.push({ format: readFormat(scanner), options: [] });
    } else if (scanner.take(/\s*=\s*/y)) {
      const number = scanner.take(NUMBER) ?? scanner.fail('a number');
      const value = numberIn(number);
      if (value === undefined) throw faultAt(source, number.at, `Expected ${amountType.expected}`);
      metrics.set(word.text, value);
      scanner.take(/px/y);
    } else {
      const last = formats.at(-1);
      const option = optionsType.read([word.text], '');
      if (option) last?.options.push(...option.filter((name) => !last.options.includes(name)));
      const fault =
        last && option
          ? faultInOptions(last.format, last.options)
          : 'Expected a format, an option such as alignAllTop after one, or a metric such as gap=8';
      if (fault) throw faultAt(source, word.at, fault);
    }
    if (!scanner.take(SEPARATOR) && !scanner.isDone) scanner.fail('a space or ";"');
  }
  return { formats, metrics };
}
