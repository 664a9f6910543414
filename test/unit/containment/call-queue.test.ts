import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CallQueue } from '@uikit-elements/containment/call-queue';

function setUp(): { queue: CallQueue; log: string[]; note: (text: string) => () => void } {
  const log: string[] = [];
  return { queue: new CallQueue('Owner'), log, note: (text) => () => void log.push(text) };
}

test('a call runs at once while the queue is free', () => {
  const { queue, log, note } = setUp();
  queue.whenFree(note('now'));
  assert.deepEqual(log, ['now']);
});

test('calls wait for the outermost work, and then run in order', () => {
  const { queue, log, note } = setUp();
  const result = queue.exclusively(() => {
    queue.exclusively(() => queue.whenFree(note('first')));
    queue.whenFree(note('second'));
    log.push('work');
    return queue.isBusy;
  });
  assert.deepEqual([log, result, queue.isBusy], [['work', 'first', 'second'], true, false]);
});

test('a function that is deferred twice runs once', () => {
  const { queue, log, note } = setUp();
  const call = note('once');
  queue.exclusively(() => [call, call].forEach((each) => queue.whenFree(each)));
  assert.deepEqual(log, ['once']);
});

test('a deferred call ends, with what it defers, before the next begins', () => {
  const { queue, log, note } = setUp();
  queue.exclusively(() => {
    queue.whenFree(() => {
      queue.exclusively(() => queue.whenFree(note('inner')));
      log.push('first');
    });
    queue.whenFree(note('second'));
  });
  assert.deepEqual(log, ['inner', 'first', 'second']);
});

test('an error loses no call, and leaves the queue free', (context) => {
  const { queue, log, note } = setUp();
  const reported = context.mock.method(console, 'error', () => {});
  const work = (): void => {
    queue.whenFree(() => assert.fail('in a call'));
    queue.whenFree(note('after'));
    assert.fail('in the work');
  };
  assert.throws(() => queue.exclusively(work), /in the work/);
  assert.deepEqual([log, reported.mock.callCount(), queue.isBusy], [['after'], 1, false]);
});

test('no more than 100 calls may wait', () => {
  const { queue, log, note } = setUp();
  queue.exclusively(() => {
    for (let count = 0; count < 100; count++) queue.whenFree(note('call'));
    assert.throws(() => queue.whenFree(note('call')), /^RangeError: Owner: 100 calls/);
  });
  assert.equal(log.length, 100);
});

test('a call that keeps deferring itself is stopped, and the queue goes on working', (context) => {
  const { queue } = setUp();
  const reported = context.mock.method(console, 'error', () => {});
  for (const round of [1, 2]) {
    let runs = 0;
    const loop = (): void => {
      runs++;
      queue.exclusively(() => queue.whenFree(loop));
    };
    loop();
    assert.deepEqual([runs, reported.mock.callCount()], [101, round]);
  }
});
