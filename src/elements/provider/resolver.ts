import type { Report } from '../../core/errors.js';
import {
  appearanceOf,
  baseCatalog,
  impliedChoice,
  storedChoice,
  themeOf,
  type Situation,
} from '../../themes/appearance.js';
import type { Choice } from '../../themes/choice.js';
import { EMPTY_THEME, type Theme } from '../../themes/definition.js';
import { attempt } from './input.js';
import type { Look } from './look.js';
import { NamedThemes } from './named-themes.js';
import { Sources } from './sources.js';
import { StoredChoice } from './stored-choice.js';
import { SystemPreference } from './system-preference.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

type Selection = [choice: Choice | undefined, theme: Theme];
type Result = Omit<Look, 'loads' | 'isLoading' | 'awaitsThemes' | 'problems'>;

function resultOf([choice, theme]: Selection, situation: Situation): Result {
  const appearance = appearanceOf(theme, situation);
  const { resolvedTheme, input, style } = appearance;
  const asked = typeof choice === 'object' ? choice.given : choice;
  return {
    ...appearance,
    state: { theme: asked, resolvedTheme, scheme: input.scheme, tokens: style.tokens },
  };
}

/** Works out a provider's look. Each step that fails leaves its last good result in force. */
export class Resolver {
  readonly stored: StoredChoice;
  readonly namedThemes = new NamedThemes();
  readonly #host: ThemeProviderElement;
  readonly #sources: Sources;
  readonly #system: SystemPreference;
  #selection?: Selection;
  #result?: Result;

  constructor(host: ThemeProviderElement) {
    this.#host = host;
    this.#sources = new Sources(host);
    this.#system = new SystemPreference(host);
    this.stored = new StoredChoice(host);
  }

  resolve(outer: Look | undefined, isConfined: boolean, isPrinting: boolean): Look {
    // First, since a choice made in another tab clears `theme`.
    const stored = this.stored.read();
    const given = this.#sources.read();
    const { choice, defaultChoice, catalogs, loads } = given;
    const base = baseCatalog(outer?.catalog, given.hasThemes, choice ?? defaultChoice);
    const catalog = this.namedThemes.merge(base, catalogs, given.themesSource);
    const situation: Situation = {
      options: this.#host,
      sheets: given.sheets,
      catalog,
      outer,
      isConfined,
      systemScheme: (darkClass) => this.#system.scheme(darkClass),
      isPrinting: () => isPrinting,
    };

    const problems = [...given.problems, ...this.namedThemes.problems];
    const report: Report = (problem) => problems.push(problem);
    const select = (wanted = impliedChoice(situation), onError = report): Selection | undefined =>
      attempt(() => [wanted, themeOf(wanted, situation)], onError);
    const last = this.#selection;
    this.#selection =
      select(choice ?? storedChoice(stored, catalog) ?? defaultChoice) ??
      // The last good choice goes on following the other inputs, for as long as they have it.
      (last && (select(last[0], () => {}) ?? last));
    const selection = this.#selection ?? select(defaultChoice) ?? select()!;
    this.#result = attempt(() => resultOf(selection, situation), report) ?? this.#result;
    const result =
      this.#result ??
      resultOf([undefined, EMPTY_THEME], {
        ...situation,
        options: {},
        sheets: [],
        outer: undefined,
      });
    return {
      ...result,
      loads,
      isLoading: loads.length > 0 || !!outer?.isLoading,
      awaitsThemes: given.awaitsThemes || !!outer?.awaitsThemes,
      problems: [...problems, ...result.style.problems],
    };
  }
}
