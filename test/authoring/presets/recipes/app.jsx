import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Brand } from 'recipe:brand';

/** Gives the page `show(color)`, which renders the app with that brand. */
export function start(LibraryBrand, Screen) {
  const root = createRoot(document.querySelector('main'));
  window.renders = [];
  window.show = (color) =>
    flushSync(() =>
      root.render(
        <Brand color={color}>
          <LibraryBrand>
            <Screen />
          </LibraryBrand>
          <p id="own">The app's own text</p>
        </Brand>,
      ),
    );
}
