import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { ThemeStyler } from 'theme-provider-element/core';
import { MEGABYTE, pastLimits, withinLimits } from './large-inputs.js';

function render(name) {
  const [css, theme] = (pastLimits[name] ?? withinLimits[name])[0](8 * MEGABYTE);
  try {
    return {
      start: new ThemeStyler({ css, prefix: '.p', onError() {} }).render(theme).slice(0, 40),
    };
  } catch ({ code, message }) {
    return { code, message };
  }
}

async function renderInSmallHeap(name) {
  const resourceLimits = { maxOldGenerationSizeMb: 512 };
  const [result] = await once(
    new Worker(import.meta.filename, { workerData: name, resourceLimits }),
    'message',
  );
  return result;
}

if (isMainThread) {
  describe('under a 512 MB heap', () => {
    for (const [name, [, words]] of Object.entries(pastLimits)) {
      test(`refuses ${name} past the limit`, async () => {
        const { code, message } = await renderInSmallHeap(name);
        assert.equal(code, 'limit');
        assert.ok(message.includes(words), message);
      });
    }
    for (const [name, [, expected]] of Object.entries(withinLimits)) {
      test(`renders 8 MB of ${name}`, async () => {
        const { start, message } = await renderInSmallHeap(name);
        assert.equal(start?.slice(0, expected.length), expected, message);
      });
    }
  });
} else {
  parentPort.postMessage(render(workerData));
}
