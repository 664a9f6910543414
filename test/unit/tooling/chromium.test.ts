import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findChromium } from '../../../scripts/lib/chromium.js';
import { directoryWith } from './files.js';

describe('finding Chromium', () => {
  const PATH = directoryWith({ 'google-chrome': '', mine: '' }, 0o755);

  it('prefers the setting to PATH', () => {
    assert.equal(findChromium({ PATH }), join(PATH, 'google-chrome'));
    assert.equal(findChromium({ PATH, CHROME_PATH: join(PATH, 'mine') }), join(PATH, 'mine'));
    assert.equal(findChromium({ PATH, CHROME_PATH: 'bundled' }), undefined);
  });

  it('refuses a setting that names no program', () => {
    assert.throws(() => findChromium({ PATH, CHROME_PATH: PATH }), /CHROME_PATH .* not a program/);
  });
});
