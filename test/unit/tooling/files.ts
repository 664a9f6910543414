import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryDirectory } from '../../../scripts/lib/paths.js';

/** A temporary directory that holds `files`, given as contents by path. */
export function directoryWith(files: Record<string, string>, mode?: number) {
  const directory = temporaryDirectory();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), contents, { mode });
  }
  return directory;
}
