import { setTimeout as sleep } from 'node:timers/promises';
import type { InputFiles } from '../input/files.js';

const POLL_INTERVAL = 150;
const QUIET_TIME = 40;

/**
 * Resolves once an input has changed and has come to rest. Asking for the files by path also works
 * where `fs.watch` loses them: after a save by renaming, in a folder made anew, and on mounted disks.
 */
export async function nextChange(files: InputFiles): Promise<void> {
  let seen: string | undefined;
  for (;;) {
    await sleep(seen ? QUIET_TIME : POLL_INTERVAL);
    const changes = files.changes();
    if (changes !== undefined && changes === seen) return;
    seen = changes;
  }
}
