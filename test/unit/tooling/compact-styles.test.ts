import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { compactStyles } from '../../../scripts/build/plugins.js';

const compact = (code) => compactStyles().transform.call({ parse: parseAst }, code, 'a.ts').code;

it('takes comments and needless spaces out of a css template', () => {
  assert.equal(
    compact('css`/* why */ a > b,\n c { top: 0 !important; color: rgb(0, 0, 0); }`'),
    'css` a>b,c{top:0!important;color:rgb(0,0,0)}`',
  );
  assert.equal(
    compact("css`\n [part='a-b'] { grid-area: 1 / 2; }`"),
    'css`[part=a-b]{grid-area:1/2}`',
  );
});

it('keeps the spaces that mean something', () => {
  for (const text of [
    'a :hover{top:calc(1px + (2px - 3px) * 2)}',
    "a::after{content:'a, b: { c }'}",
    "[tabindex='0'],[part='a b']{content:'1 / 2'}",
    '@media (width>1px) and (hover){a{margin:${one} ${two}}}',
  ]) {
    assert.equal(compact(`css\`${text}\``), `css\`${text}\``);
  }
});

it('leaves other templates alone', () => {
  assert.equal(compact('css`a {}`; html`a { b }`'), 'css`a{}`; html`a { b }`');
});
