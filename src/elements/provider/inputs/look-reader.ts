import type { Report } from '../../../core/errors.js';
import { SERVER_ATTRIBUTE } from '../../../core/server-attribute.js';
import type { Scheme } from '../../../core/template/slots.js';
import { isSimulated } from '../../../dom/simulated.js';
import { Subscriptions } from '../../../dom/subscriptions.js';
import type { Choice } from '../../../themes/choice.js';
import { EMPTY_THEME, type Theme } from '../../../themes/definition.js';
import {
  baseCatalog,
  impliedChoice,
  lookOf,
  storedChoice,
  themeOf,
  type Inputs,
  type Look,
} from '../../../themes/look.js';
import { inheritOptions, type InheritedOptions } from '../../../themes/options.js';
import type { ThemeState } from '../../events.js';
import { isSameTheme } from '../compare.js';
import type { LiveLook, ProviderHost } from '../host.js';
import { ChildSources } from './child-sources.js';
import { defaultFontSize } from './default-font-size.js';
import { attempt } from './input.js';
import { NamedThemes } from './named-themes.js';
import { followPageCss } from './page-sheets.js';
import { isHeldByStream } from './parsing.js';
import { Sources } from './sources.js';
import { stateOf } from './state.js';
import { StoredChoice } from './stored-choice.js';
import { SystemPreference } from './system-preference.js';

interface Chosen {
  choice?: Choice;
  theme: Theme;
}

const nameAsked = (theme: unknown): unknown => typeof theme === 'string' && theme;

/** Reads a provider's inputs into a look. A step that fails leaves its last good result in force. */
export class LookReader {
  readonly stored: StoredChoice;
  readonly namedThemes = new NamedThemes();
  readonly #host: ProviderHost;
  readonly #isPrinting: () => boolean;
  readonly #subscriptions = new Subscriptions();
  readonly #children: ChildSources;
  readonly #sources: Sources;
  readonly #onChange = (): void => this.#host.requestUpdate();
  #system?: SystemPreference;
  #lastChosen?: Chosen;
  #last?: [Look, ThemeState];

  constructor(host: ProviderHost, isPrinting: () => boolean) {
    this.#host = host;
    this.#isPrinting = isPrinting;
    this.#children = new ChildSources(host, this.#subscriptions);
    this.#sources = new Sources(host, this.#children);
    this.stored = new StoredChoice(host, this.#subscriptions);
  }

  /** Stops following the page until the next read. */
  pause(): void {
    this.#subscriptions.clear();
    this.#children.forget();
  }

  read(outer: LiveLook | undefined, isConfined: boolean): LiveLook {
    const host = this.#host;
    // First, since a choice made in another tab clears `theme`.
    const stored = this.stored.read();
    const given = this.#sources.read();
    const { choice, defaultChoice, loads } = given;
    const base = baseCatalog(outer?.catalog, given.hasThemes, choice ?? defaultChoice);
    const catalog = this.namedThemes.merge(base, given.catalogs, given.themesSource);
    const options = inheritOptions(host, outer?.input);
    const isInBrowser = !isSimulated(host.ownerDocument);
    // A simulated DOM applies nothing in a layer, and jsdom throws on `revert-layer`.
    options.isolate &&= isInBrowser;
    const inputs: Inputs = {
      options,
      sheets: given.sheets,
      catalog,
      outer,
      isConfined,
      isGlobal: host.global,
      hasShadow: isInBrowser,
      isServerRendered: host.hasAttribute(SERVER_ATTRIBUTE),
      defaultFontSize:
        options.native || options.isolate || options.rootFontSize
          ? defaultFontSize(host.ownerDocument)
          : undefined,
      pageProperties: options.isolate ? this.#pageProperties() : undefined,
      systemScheme: () => this.#systemScheme(options),
      isPrinting: this.#isPrinting,
    };

    const problems = [...given.problems, ...this.namedThemes.problems];
    const report: Report = (problem) => problems.push(problem);
    const wanted = choice ?? storedChoice(stored, catalog) ?? defaultChoice;
    const chosen = this.#choose(wanted, defaultChoice, inputs, report);
    const [look, state] = this.#lookFor(chosen, inputs, report);
    return {
      ...look,
      state,
      loads,
      isLoading: loads.length > 0 || (outer ? outer.isLoading : isHeldByStream(host)),
      awaitsThemes: given.awaitsThemes || !!outer?.awaitsThemes,
      problems: [...problems, ...look.style.problems],
    };
  }

  /** Properties are registered for the whole document, whatever root the provider is in. */
  #pageProperties(): string[] {
    const { isConnected, ownerDocument } = this.#host;
    return isConnected
      ? followPageCss(ownerDocument, this.#subscriptions, this.#onChange).properties
      : [];
  }

  #systemScheme({ darkClass, schemeAttribute }: InheritedOptions): Scheme {
    const host = this.#host;
    const target = host.global ? host.ownerDocument.documentElement : host;
    // A class that the provider writes itself would otherwise keep it dark for ever.
    const written = schemeAttribute === 'class' && darkClass === 'dark' ? target : undefined;
    this.#system ??= new SystemPreference(host, this.#subscriptions);
    return this.#system.scheme(darkClass, written);
  }

  #choose(
    wanted: Choice | undefined,
    byDefault: Choice | undefined,
    inputs: Inputs,
    report: Report,
  ): Chosen {
    const tryChoice = (asked: Choice | undefined, onError: Report): Chosen | undefined => {
      const choice = asked ?? impliedChoice(this.#host, inputs);
      return attempt(() => ({ choice, theme: themeOf(choice, inputs) }), onError);
    };
    const chosen = tryChoice(wanted, report);
    if (chosen) return (this.#lastChosen = chosen);
    // The last good choice goes on following the other inputs, for as long as they have it.
    const last = this.#lastChosen;
    if (last) return (this.#lastChosen = tryChoice(last.choice, () => {}) ?? last);
    return tryChoice(byDefault, report) ?? tryChoice(undefined, report)!;
  }

  /** The state stays the same object for as long as the theme is the same. */
  #lookFor({ choice, theme }: Chosen, inputs: Inputs, report: Report): [Look, ThemeState] {
    const look = attempt(() => lookOf(theme, inputs), report);
    if (!look) {
      if (this.#last) return this.#last;
      const blank = lookOf(EMPTY_THEME, { ...inputs, options: {}, sheets: [], outer: undefined });
      return [blank, stateOf(blank)];
    }
    const [before, state] = this.#last ?? [];
    const isSame =
      before && nameAsked(state!.theme) === nameAsked(choice) && isSameTheme(before, look);
    return (this.#last = [look, isSame ? state! : stateOf(look, choice)]);
  }
}
