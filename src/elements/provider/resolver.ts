import type { Report } from '../../core/errors.js';
import { BUILT_IN_CATALOG } from '../../themes/built-in.js';
import { EMPTY_CATALOG, namedTheme, themeFor, type Catalog } from '../../themes/catalog.js';
import { chosenTheme, SYSTEM, type Choice } from '../../themes/choice.js';
import { EMPTY_THEME, type Theme } from '../../themes/definition.js';
import { attempt } from './input.js';
import { lookOf, type Look } from './look.js';
import { NamedThemes } from './named-themes.js';
import { Sources } from './sources.js';
import { StoredChoice } from './stored-choice.js';
import { SystemPreference } from './system-preference.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

const INHERITED_OPTIONS = [
  'keep',
  'varPrefix',
  'plugins',
  'namespace',
  'calculateVariants',
  'darkClass',
  'printTheme',
] as const;

/** For an inner provider with themes of its own but no choice: its version of the outer's theme. */
function counterpart(
  { state: { resolvedTheme, scheme }, catalog: outerCatalog }: Look,
  catalog: Catalog,
): string {
  if (!resolvedTheme || !catalog.themes.has(resolvedTheme)) return SYSTEM;
  const isOfPair = scheme && themeFor(outerCatalog, scheme) === resolvedTheme;
  return (isOfPair && themeFor(catalog, scheme)) || resolvedTheme;
}

/** Works out a provider's look. Each step that fails leaves its last good result in force. */
export class Resolver {
  readonly stored: StoredChoice;
  readonly namedThemes = new NamedThemes();
  readonly #host: ThemeProviderElement;
  readonly #sources: Sources;
  readonly #system: SystemPreference;
  #selection?: [Choice | undefined, Theme];
  #look?: Look;

  constructor(host: ThemeProviderElement) {
    this.#host = host;
    this.#sources = new Sources(host);
    this.#system = new SystemPreference(host);
    this.stored = new StoredChoice(host);
  }

  resolve(outer: Look | undefined, isConfined: boolean, isPrinting: boolean): Look {
    const host = this.#host;
    const stored = this.stored.read();
    const given = this.#sources.read();
    const options: Partial<Look['input']> = Object.fromEntries(
      INHERITED_OPTIONS.map((name) => [name, host[name] ?? outer?.input[name]]),
    );

    const isBare =
      !given.catalogs.length &&
      !given.awaitsThemes &&
      typeof (given.choice ?? given.defaultChoice) !== 'object';
    const inherited = outer?.catalog ?? (isBare ? BUILT_IN_CATALOG : EMPTY_CATALOG);
    const [catalog, hasOwnThemes] = this.namedThemes.merge(
      inherited,
      given.catalogs,
      given.themesSource,
    );
    const problems = [...given.problems, ...this.namedThemes.problems];
    const report: Report = (problem) => problems.push(problem);

    const select = (choice?: Choice): [Choice | undefined, Theme] | undefined =>
      attempt(() => {
        const wanted = choice ?? (outer && hasOwnThemes && counterpart(outer, catalog));
        return [
          choice,
          wanted
            ? chosenTheme(wanted, catalog, () => this.#system.scheme(options.darkClass))
            : EMPTY_THEME,
        ];
      }, report);
    const unasked = outer && !host.darkClass ? undefined : SYSTEM;
    const usableStored = stored === SYSTEM || catalog.themes.has(stored!) ? stored : undefined;
    const selection =
      select(given.choice ?? usableStored ?? given.defaultChoice ?? unasked) ?? this.#selection;
    // A stand-in for a first choice that failed is not a last good one.
    const [choice, chosen] =
      (this.#selection = selection) ??
      select(given.defaultChoice ?? unasked) ??
      select(unasked) ??
      [];
    const printsLight =
      isPrinting && options.printTheme !== 'current' && catalog.themes.has(chosen?.name ?? '');
    const lightName = printsLight && themeFor(catalog, 'light');
    const theme = lightName ? namedTheme(catalog, lightName) : (chosen ?? EMPTY_THEME);

    const input: Look['input'] = {
      ...options,
      namespace: options.namespace ?? theme.namespace,
      layers: [...(outer?.input.layers ?? []), given.sheets],
      values: outer ? new Map([...outer.input.values, ...theme.values]) : theme.values,
      scheme: theme.name ? theme.scheme : outer?.input.scheme,
      isGlobal: host.global,
      isConfined,
    };
    const state = {
      theme: typeof choice === 'object' ? choice.given : choice,
      resolvedTheme: theme.name ?? outer?.state.resolvedTheme,
    };
    const look =
      attempt(() => lookOf(input, state, theme, catalog), report) ??
      this.#look ??
      lookOf({ layers: [[]], values: EMPTY_THEME.values }, state, EMPTY_THEME, catalog);
    const { loads } = given;
    return (this.#look = {
      ...look,
      loads,
      isLoading: loads.length > 0 || !!outer?.isLoading,
      problems: [...problems, ...look.style.problems],
    });
  }
}
