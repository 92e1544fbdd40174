import assert from 'node:assert/strict';
import { test } from 'node:test';
import { css, LitElement } from 'lit';
import { ThemeController } from 'theme-provider-element/lit';

test('a component can be made and rendered on a server, where it has no theme', () => {
  class Card extends LitElement {
    theme = new ThemeController(
      this,
      css`
        :host {
          color: var(--ink);
        }
      `,
    );
    render() {
      const { scheme, tokens, themeNames, resolvedAxes } = this.theme;
      return [scheme, tokens, themeNames, resolvedAxes];
    }
  }
  customElements.define('x-card', Card);
  assert.deepEqual(new Card().render(), [undefined, {}, [], {}]);
});
