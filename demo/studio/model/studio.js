import { themesFile } from '../export/themes-file.js';
import { misfit } from './fields.js';
import { inspect } from './inspect.js';
import { problemsIn } from './problems.js';

/**
 * The themes and the stylesheet being edited. A change is tried before it is applied: one that
 * fails rejects, and leaves everything as it was.
 *
 * A theme is `{ name, label, scheme, tokens }`, where `tokens` is a Map. It is never mutated.
 */
export class Studio {
  themes = new Map();
  css;
  /** The current theme's tokens as the provider has them: references filled, variants added. */
  resolved = new Map();
  #name;
  #originals = new Map();
  #provider;
  #layout;
  #views = [];
  #lastChange = Promise.resolve();

  constructor({ provider, themes, css, layout }) {
    this.#provider = provider;
    this.#layout = layout;
    this.css = this.originalCss = css;
    this.#store(themes);
  }

  get theme() {
    return this.themes.get(this.#name);
  }

  isEdited({ name, tokens }) {
    const original = this.#originals.get(name).tokens;
    return (
      tokens.size !== original.size ||
      [...tokens].some(([key, value]) => original.get(key) !== value)
    );
  }

  /** Calls `view` after each change is applied. */
  subscribe(view) {
    this.#views.push(view);
  }

  select(name) {
    return this.#change(() => (this.#name = name));
  }

  /** Adds themes, in place of any of the same name, and selects one. */
  add(themes, selected = themes[0]) {
    return this.#change(() => {
      this.#store(themes);
      this.#name = selected.name;
    });
  }

  resetTheme() {
    return this.#change(() => this.themes.set(this.#name, this.#originals.get(this.#name)));
  }

  /** Takes `[name, value]` pairs. A blank value removes its token. */
  setTokens(changes) {
    return this.#change(async () => {
      const tokens = new Map(this.theme.tokens);
      for (const [name, value] of changes) {
        if (value.trim()) tokens.set(name, value.trim());
        else tokens.delete(name);
      }
      const trial = await inspect({ theme: tokens });
      if (trial.problems.length) throw trial.problems[0];
      for (const [name, value] of trial.tokens) {
        const reason = misfit(name, value);
        if (reason) throw new Error(reason);
      }
      this.themes.set(this.#name, { ...this.theme, tokens });
    });
  }

  setCss(css) {
    return this.#change(() => {
      const [problem] = problemsIn(css, this.resolved, this.theme.scheme);
      if (problem) throw problem;
      this.css = css;
    });
  }

  #store(themes) {
    for (const theme of themes) {
      this.themes.set(theme.name, theme);
      this.#originals.set(theme.name, theme);
    }
  }

  /** Changes run one at a time, so that each starts from the result of the last. */
  #change(step) {
    const change = this.#lastChange.then(step).then(() => this.#apply());
    this.#lastChange = change.catch(() => {});
    return change;
  }

  async #apply() {
    const provider = this.#provider;
    provider.css = this.#layout + this.css;
    provider.themes = themesFile([this.theme]);
    provider.theme = this.#name;
    await provider.ready;
    this.resolved = new Map(Object.entries(provider.tokens));
    for (const view of this.#views) view();
  }
}
