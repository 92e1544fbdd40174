import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const FOLDER = fileURLToPath(new URL('../../node_modules/.cache/chromium', import.meta.url));
const UNPACK = "import('@sparticuz/chromium').then((module) => module.default.executablePath())";

/**
 * The path of the Chromium inside @sparticuz/chromium. That package hands out its program while
 * another process is still writing it, so each process unpacks apart and moves the result in whole.
 */
export async function packagedChromium(folder = FOLDER) {
  const program = join(folder, 'chromium');
  if (existsSync(program)) return program;
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(`${folder}-`);
  try {
    await promisify(execFile)(process.execPath, ['--eval', UNPACK], {
      cwd: import.meta.dirname,
      env: { ...process.env, TMPDIR: scratch },
    });
    await rename(scratch, folder);
  } catch (error) {
    // Unless another process was first.
    if (!existsSync(program)) throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  return program;
}
