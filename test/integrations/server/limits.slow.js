import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { renderTheme } from 'theme-provider-element/server';
import { pastServerLimits } from '../../core/large-inputs.js';

const RULES = 1_000_000;
const MODES = {
  'no option': {},
  native: { native: true },
  isolate: { isolate: true },
  global: { global: true },
  'native and isolate': { native: true, isolate: true },
};

function render(name) {
  const options = pastServerLimits[name]?.[0]() ?? {
    css: 'a{top:0}'.repeat(RULES),
    ...MODES[name],
  };
  try {
    return { rules: renderTheme(options).css.split('{top:0}').length - 1 };
  } catch ({ code, message }) {
    return { code, message };
  }
}

async function renderInSmallHeap(name) {
  const resourceLimits = { maxOldGenerationSizeMb: 512 };
  const worker = new Worker(import.meta.filename, { workerData: name, resourceLimits });
  return (await once(worker, 'message'))[0];
}

if (isMainThread) {
  describe('renderTheme under a 512 MB heap', () => {
    for (const name of Object.keys(MODES)) {
      test(`renders a million rules with ${name}`, async () => {
        assert.deepEqual(await renderInSmallHeap(name), { rules: RULES });
      });
    }
    for (const [name, [, words]] of Object.entries(pastServerLimits)) {
      test(`refuses too many ${name}`, async () => {
        const { code, message } = await renderInSmallHeap(name);
        assert.equal(code, 'limit');
        assert.ok(message.includes(words), message);
      });
    }
  });
} else {
  parentPort.postMessage(render(workerData));
}
