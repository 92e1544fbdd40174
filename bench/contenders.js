/* Each contender takes themable CSS and gives `{ host, apply(theme) }`. */

let nextId = 0;

export function ours(css) {
  const host = document.createElement('theme-provider');
  host.css = css;
  return {
    host,
    apply(theme) {
      host.theme = theme;
      return host.updateComplete;
    },
  };
}

/** One regular-expression replace for each token, a prefix for each line, and a `<style>` swapped. */
export function baseline(css) {
  const host = document.createElement('div');
  const id = (host.dataset.s = nextId++);
  let style;
  return {
    host,
    apply(theme) {
      let text = css;
      for (const [name, value] of Object.entries(theme)) {
        text = text.replace(new RegExp(`var\\(--${name}\\)`, 'g'), value);
      }
      const next = document.createElement('style');
      next.textContent = text.replace(/^/gm, `[data-s="${id}"] `);
      if (style) style.replaceWith(next);
      else document.head.append(next);
      style = next;
    },
  };
}

/** A static stylesheet that reads custom properties, with a rule for each known theme. */
export function customProperties(css, themes) {
  const host = Object.assign(document.createElement('div'), { className: 'host' });
  const themeRules = themes.map((theme, index) => {
    const declarations = Object.entries(theme).map(([name, value]) => `--${name}:${value}`);
    return `[data-theme="${index}"]{${declarations.join(';')}}`;
  });
  const textContent = css.replace(/^/gm, '.host ') + themeRules.join('');
  document.head.append(Object.assign(document.createElement('style'), { textContent }));
  return { host, apply: (theme) => void (host.dataset.theme = themes.indexOf(theme)) };
}

/** About the least that the browser needs: one static sheet, and custom properties on each host. */
export function floor(css) {
  const host = Object.assign(document.createElement('div'), { className: 'host' });
  if (!document.styleSheets.length) {
    document.head.append(
      Object.assign(document.createElement('style'), { textContent: css.replace(/^/gm, '.host ') }),
    );
  }
  return {
    host,
    apply(theme) {
      for (const [name, value] of Object.entries(theme)) host.style.setProperty(`--${name}`, value);
    },
  };
}
