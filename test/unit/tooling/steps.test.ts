import assert from 'node:assert/strict';
import { it } from 'node:test';
import { runSteps } from '../../../scripts/lib/steps.js';

const exitWith = (name, CODE) => ({
  name,
  command: ['node', '--eval', 'process.exit(Number(process.env.CODE))'],
  env: { CODE },
});

function run(...steps) {
  let table;
  const hasPassed = runSteps(steps, (text) => (table = text));
  return [
    hasPassed,
    ...table
      .replace(/\d+\.\d s/g, 'TIME')
      .trim()
      .split(/\n */),
  ];
}

it('steps that pass are each given with their time', () => {
  assert.deepEqual(run(exitWith('a', '0'), exitWith('b', '0')), [
    true,
    'TIME  a',
    'TIME  b',
    'TIME  in all',
  ]);
});

it('a step that fails, or cannot start, fails the run and ends it', () => {
  for (const failing of [exitWith('a', '3'), { name: 'a', command: ['no-such-program'] }]) {
    assert.deepEqual(run(failing, exitWith('b', '0')), [
      false,
      'TIME  a: FAILED',
      'not run  b',
      'TIME  in all',
    ]);
  }
});
