/* Each contender takes CSS, and gives a function that makes `{ host, apply(theme) }`. */

function provider(css, properties) {
  return () => {
    const host = Object.assign(document.createElement('theme-provider'), { css }, properties);
    return {
      host,
      apply(theme) {
        host.theme = theme;
        return host.updateComplete;
      },
    };
  };
}

export const ours = (css) => provider(css);
export const native = (css) => provider(css, { native: true });
export const isolated = (css) => provider(css, { isolate: true });

/** Offers the themes ahead under the names `t0`, `t1` and so on, and switches by name. */
const named = (offer, choose) => (css, themes) => () => {
  const values = Object.fromEntries(themes.map((theme, index) => [`t${index}`, theme]));
  const { host } = provider(css, { themes: offer(values) })();
  return {
    host,
    async apply(theme) {
      if (!host.hasUpdated) await host.updateComplete;
      choose(host, `t${themes.indexOf(theme)}`);
      await host.updateComplete;
    },
  };
};

export const byName = named(
  (themes) => ({ themes }),
  (host, name) => host.setTheme(name),
);
export const byAxis = named(
  (values) => ({ axes: { brand: { values } } }),
  (host, name) => host.setAxis('brand', name),
);

const addStyle = (textContent) =>
  document.head.append(Object.assign(document.createElement('style'), { textContent }));

/** The workloads have a rule a line. A library's stylesheet is used as it is. */
const scoped = (css) => (css.startsWith('.c0') ? css.replace(/^/gm, '.host ') : css);

const plainHost = () => Object.assign(document.createElement('div'), { className: 'host' });

/** One static sheet, and custom properties on each host. */
function plain(css) {
  addStyle(css);
  return () => {
    const host = plainHost();
    return {
      host,
      apply(theme) {
        for (const [name, value] of Object.entries(theme))
          host.style.setProperty(`--${name}`, value);
      },
    };
  };
}

/** About the least that the browser needs. */
export const floor = (css) => plain(scoped(css));

/** These two are given what `renderTheme` has made of the CSS ahead, and need no script of ours. */
export { plain as compiled, plain as compiledIsolated };
