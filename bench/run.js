// Usage: run.js [suite...] [--rounds N] [--only TEXT]
// Runs the benchmarks in bench/suites, contenders interleaved, and prints medians and ratios.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/lib/chromium.js';
import { root } from '../scripts/lib/paths.js';
import { openSubject } from './subject.js';

const directory = join(root, 'bench');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, only: { type: 'string', default: '' } },
});
const known = readdirSync(join(directory, 'suites')).map((file) => file.replace(/\.js$/, ''));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) throw new RangeError(`There is no suite "${unknown}". Use ${known.join(', ')}.`);
if (!/^[1-9]\d*$/.test(values.rounds)) throw new RangeError('--rounds takes a number from 1.');

if (!existsSync(join(directory, 'node_modules'))) {
  execSync('npm ci --ignore-scripts --workspaces=false', { cwd: directory, stdio: 'inherit' });
}

const median = (samples) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)];
const short = (number) => `${Number(number.toPrecision(3))}`;

/** Each sample has a fresh page, and each round starts with another contender. */
async function measure(browser, { contenders, rounds = Infinity }) {
  const entries = Object.entries(contenders);
  const samples = new Map(entries.map(([name]) => [name, []]));
  for (let round = 0; round < Math.min(rounds, Number(values.rounds)); round++) {
    for (const offset of entries.keys()) {
      const [name, [page, sample]] = entries[(round + offset) % entries.length];
      const subject = await openSubject(browser, page);
      samples.get(name).push(await sample(subject));
      await subject.close();
    }
  }
  return new Map([...samples].map(([name, list]) => [name, median(list)]));
}

const browser = await launchChromium();
try {
  console.log(`${await browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  for (const suite of positionals.length ? positionals : known) {
    const { default: benchmarks } = await import(`./suites/${suite}.js`);
    for (const benchmark of benchmarks.filter(({ title }) => title.includes(values.only))) {
      const { title, unit = 'ms', goals = [] } = benchmark;
      const results = await measure(browser, benchmark);
      console.log(`\n${suite}: ${title}`);
      for (const [name, value] of results) {
        console.log(`  ${name.padEnd(36)}${short(value).padStart(9)} ${unit}`);
      }
      for (const { of, over, atMost } of goals) {
        const value = over ? results.get(of) / results.get(over) : results.get(of);
        const verdict = value <= atMost ? 'met' : 'MISSED';
        console.log(
          `  ${of}${over ? ` / ${over}` : ''} = ${short(value)}, goal ${atMost}: ${verdict}`,
        );
      }
    }
  }
} finally {
  await browser.close();
}
