import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  BUNDLE,
  GREEN,
  mount,
  nextTask,
  onCleanup,
  openPage,
  RED,
  settled,
  styleOf,
} from '../../support/helpers.js';
import { expectSame, snapshot } from '../../support/snapshot.js';

const provider = (id, color, content = '') =>
  `<theme-provider id="${id}" portals=".tip" css=".tip{color:var(--c)}" theme='{"c":"${color}"}'>
    <button id="${id}Button"></button>${content}</theme-provider>`;

function addToBody(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  const element = document.body.lastElementChild;
  onCleanup(() => element.remove());
  return element;
}

describe('portals', () => {
  it('attaches an element before the next microtask, until it leaves', async () => {
    await mount(provider('a', 'red'));
    const tip = addToBody('<p class="tip"></p>');
    await null;
    expect(styleOf(tip)).to.equal(RED);
    tip.remove();
    await nextTask();
    expect(tip.getAttributeNames()).to.eql(['class']);
  });

  it('finds those in a wrapper, those there already, and those named later', async () => {
    const [early, root] = [addToBody('<p class="tip"></p>'), addToBody('<div></div>')];
    await mount(provider('a', 'red'));
    const [wrapper, late] = [addToBody('<div><div></div></div>'), addToBody('<p></p>')];
    await nextTask();
    root.innerHTML = wrapper.firstChild.innerHTML = '<p class="tip"></p>';
    late.className = 'tip';
    await nextTask();
    const tips = [early, late, root.firstChild, wrapper.querySelector('p')];
    expect(tips.map((tip) => styleOf(tip))).to.eql([RED, RED, RED, RED]);
  });

  it("leaves the page's own content alone, and stops with its provider", async () => {
    const main = addToBody('<main><h1></h1></main>');
    const { a, container } = await mount(provider('a', 'red'));
    for (const parent of [main, container])
      parent.insertAdjacentHTML('beforeend', '<p class="tip"></p>');
    const tip = addToBody('<p class="tip"></p>');
    await nextTask();
    expect([main.lastChild, container.lastChild, tip].map((each) => styleOf(each))).to.eql([
      BLACK,
      BLACK,
      RED,
    ]);
    a.portals = '';
    await settled();
    expect(styleOf(tip)).to.equal(BLACK);
  });

  it('goes to the provider whose content opened it', async () => {
    const inner = `<theme-provider theme='{"c":"green"}'><button id="innerButton"></button></theme-provider>`;
    const { aButton, bButton, innerButton } = await mount(
      provider('a', 'red', inner) + provider('b', 'blue'),
    );
    const colors = [];
    for (const button of [bButton, aButton, innerButton]) {
      button.onclick = () => (button.tip = addToBody('<p class="tip"></p>'));
      button.click();
      await nextTask();
      colors.push(styleOf(button.tip));
    }
    bButton.setAttribute('aria-describedby', 'named');
    const named = addToBody('<p id="named" class="tip"></p>');
    await nextTask();
    expect([...colors, styleOf(named)]).to.eql([BLUE, RED, GREEN, BLUE]);
  });

  describe('of an isolated provider', () => {
    const widget = () =>
      mount(
        `<button id="pageButton"></button>${provider('a', 'red').replace('portals', 'isolate portals')}`,
      );
    const hover = (element) => element.dispatchEvent(new Event('pointerover', { bubbles: true }));
    const OPENINGS = {
      'a click': (button) => button.click(),
      'a hover': hover,
      'aria-describedby': (button) => button.setAttribute('aria-describedby', 'tip'),
    };

    for (const [way, open] of Object.entries(OPENINGS)) {
      it(`leave alone what the page opens by ${way}, for as long as it is open`, async () => {
        const { pageButton, aButton } = await widget();
        aButton.click();
        open(pageButton);
        const tip = addToBody('<p id="tip" class="tip"></p>');
        await nextTask();
        pageButton.removeAttribute('aria-describedby');
        open(aButton);
        tip.classList.add('shown');
        await nextTask();
        expect([styleOf(tip), tip.getAttributeNames()]).to.eql([BLACK, ['id', 'class']]);
        tip.remove();
        await nextTask();
        document.body.append(tip);
        await nextTask();
        expect(styleOf(tip)).to.equal(RED);
      });
    }

    it('take what opens with nobody acting', async () => {
      await widget();
      const tip = addToBody('<p class="tip"></p>');
      await nextTask();
      expect(styleOf(tip)).to.equal(RED);
    });
  });

  it('reports a selector that is not one', async () => {
    const { errors } = await mount('<theme-provider portals="..tip"></theme-provider>');
    expect(errors[0].message).to.include('portals is not a selector: ..tip');
  });

  it("styles Bootstrap's tooltip and backdrop as on a page", async () => {
    const css = '/node_modules/bootstrap/dist/css/bootstrap.min.css';
    const script =
      '<script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>';
    const content = `<button id="button" class="btn m-5" title="A tip">Go</button>
      <div id="modal" class="modal"><div class="modal-dialog"><div class="modal-content">Text</div></div></div>`;
    async function show(html) {
      const view = await openPage(html + script);
      await settled(view.document);
      new view.bootstrap.Tooltip(view.button, { animation: false }).show();
      new view.bootstrap.Modal(view.modal).show();
      await nextTask();
      const parts = [
        ...view.document.querySelectorAll('.tooltip, .tooltip *, .modal-backdrop, .modal-content'),
      ];
      expect(parts).to.have.length(5);
      return snapshot(parts);
    }
    expectSame(
      await show(
        `${BUNDLE}<body style="margin:0"><theme-provider native src="${css}" data-bs-theme="dark" portals=".modal-backdrop, .tooltip">${content}</theme-provider>`,
      ),
      await show(`<html data-bs-theme="dark"><link rel="stylesheet" href="${css}">${content}`),
    );
  });
});
