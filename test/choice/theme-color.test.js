import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { mount, nextTask, onCleanup } from '../support/helpers.js';

const metas = () => [...document.querySelectorAll('meta[name=theme-color]')];
const contents = () => metas().map(({ content }) => content);
const addMeta = (content, parent = document.head) =>
  parent.appendChild(
    Object.assign(document.createElement('meta'), { name: 'theme-color', content }),
  );

describe("a framework's theme-color, under a global provider", () => {
  let provider;
  beforeEach(async () => {
    onCleanup(() => metas().forEach((meta) => meta.remove()));
    ({ provider } = await mount(
      '<theme-provider id="provider" global theme="dark"></theme-provider>',
    ));
  });

  const CHANGES = {
    'is added': () => addMeta('green'),
    'is rewritten': async () => {
      const meta = addMeta('red');
      await nextTask();
      meta.content = 'green';
    },
    'replaces another': async () => {
      const meta = addMeta('red');
      await nextTask();
      meta.remove();
      addMeta('green');
    },
    'is given its name last': async () => {
      const meta = document.head.appendChild(
        Object.assign(document.createElement('meta'), { content: 'green' }),
      );
      await nextTask();
      meta.name = 'theme-color';
    },
  };

  for (const [change, make] of Object.entries(CHANGES)) {
    it(`takes the theme's colour when it ${change}, and gets its own back`, async () => {
      await make();
      await nextTask();
      expect(contents()).to.deep.equal(['#1b1b1f']);
      provider.setTheme('light');
      expect(contents()).to.deep.equal(['#ffffff']);
      provider.remove();
      await nextTask();
      expect(contents()).to.deep.equal(['green']);
    });
  }

  it("leaves the theme's colour when it goes", async () => {
    const meta = addMeta('red');
    await nextTask();
    meta.remove();
    await nextTask();
    expect(contents()).to.deep.equal(['#1b1b1f']);
  });
});
