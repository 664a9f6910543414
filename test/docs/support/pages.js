import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { root } from '../../../scripts/lib/paths.js';

const languages = {
  html: 'html',
  css: 'css',
  js: 'js',
  javascript: 'js',
  ts: 'ts',
  typescript: 'ts',
};

/** README.md and every page under docs/, as paths from the root. */
export const manual = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
];

const plainText = ({ type, tokens, text }) =>
  type === 'html' ? '' : (tokens?.map(plainText).join('') ?? text ?? '');

/**
 * A page's anchors, as GitHub makes them, its links, and its examples. An example is the blocks
 * under one heading, less those that follow `<!-- not run: the reason -->`.
 */
export function parsePage(markdown) {
  const slugger = new Slugger();
  const page = { anchors: [], links: [], examples: new Map(), excused: [] };
  let anchor = '';
  let reason;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'heading') page.anchors.push((anchor = slugger.slug(plainText(token))));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'html') {
      for (const [, name, value] of token.text.matchAll(/\s(href|src|id)="([^"]*)"/g)) {
        (name === 'id' ? page.anchors : page.links).push(value);
      }
      reason = /^<!-- not run: (\w.*?)\s*-->/s.exec(token.text)?.[1] ?? reason;
    } else if (token.type !== 'space') {
      const language = token.type === 'code' && languages[token.lang?.split(' ')[0]];
      if (language && reason) page.excused.push({ anchor, reason });
      else if (language) {
        const block = { language, code: token.text };
        page.examples.set(anchor, [...(page.examples.get(anchor) ?? []), block]);
      }
      reason = undefined;
    }
  });
  return page;
}

export const readPage = (path) => parsePage(readFileSync(join(root, path), 'utf8'));
