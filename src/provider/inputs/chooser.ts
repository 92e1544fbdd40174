import type { Follower } from '../../choice/watcher.js';
import { forcedOnPage } from '../../choice/forcing.js';
import { impliedChoice } from '../../choice/resolve.js';
import { isOnOffer, lineage } from '../../choice/theme-set.js';
import { StoredChoice } from '../../choice/stored-choice.js';
import { attempt, type Report } from '../../core/errors.js';
import { asScheme } from '../../core/scheme.js';
import { themeOf, type Inputs } from '../../style/state.js';
import type { Catalog } from '../../themes/named-themes.js';
import { EMPTY_THEME, type Theme } from '../../themes/theme.js';
import type { Choice } from '../../themes/theme-input.js';
import type { ProviderHost } from '../state.js';
import type { Given } from '../sources.js';

/** What was asked for, and the theme that it comes to. */
export interface Chosen {
  choice?: Choice;
  theme: Theme;
}

const ignore: Report = () => {};

/** Until the themes have come, `light` and `dark` at least tell the scheme. */
function bareTheme(name: unknown, { progress }: Given, { themes }: Catalog): Theme | undefined {
  const scheme = progress.lacksThemes && !themes.has(name as string) && asScheme(name);
  return scheme ? { ...EMPTY_THEME, name: scheme, scheme } : undefined;
}

/** Settles a provider's theme. When the wanted one cannot be had, the last good one stays. */
export class Chooser {
  readonly #host: ProviderHost;
  readonly #stored = new StoredChoice();
  #last?: Chosen;

  constructor(host: ProviderHost) {
    this.#host = host;
  }

  /** Call ahead of reading `theme`, which a choice made in another tab clears. */
  readStored(follower: Follower): string | undefined {
    const host = this.#host;
    const { chosen } = this.#stored;
    const name = this.#stored.read(host.ownerDocument.defaultView, host, follower);
    if (chosen && !this.#stored.chosen) host.theme = undefined;
    return name;
  }

  setTheme(name: string): void {
    const host = this.#host;
    host.theme = name;
    this.#stored.write(host.ownerDocument.defaultView, host, name);
  }

  /** Call when `theme` is set. Even with the name that was chosen, it is now the page's. */
  disown(): void {
    this.#stored.chosen = undefined;
  }

  /** The theme that the page, for a global provider, or else its own `forcedTheme` forces. */
  readForced(
    given: Given,
    catalog: Catalog,
    follower: Follower,
    report: Report,
  ): string | undefined {
    const { global, forcedTheme, ownerDocument } = this.#host;
    const onPage = global ? forcedOnPage(ownerDocument, catalog, follower) : undefined;
    if (!forcedTheme) return onPage;
    if (isOnOffer(forcedTheme, catalog) || bareTheme(forcedTheme, given, catalog))
      return onPage ?? forcedTheme;
    attempt(() => lineage(catalog, forcedTheme), report);
    return onPage;
  }

  /** Forcing changes the theme, but not what was asked for. */
  choose(given: Given, stored: string | undefined, inputs: Inputs, report: Report): Chosen {
    const { catalog, forcedTheme } = inputs;
    const chosen = this.#chooseFreely(given, stored, inputs, report);
    if (!forcedTheme) return chosen;
    return {
      ...chosen,
      theme: bareTheme(forcedTheme, given, catalog) ?? themeOf(forcedTheme, inputs),
    };
  }

  #chooseFreely(given: Given, stored: string | undefined, inputs: Inputs, report: Report): Chosen {
    const { catalog, outer, waitsToBeAsked } = inputs;
    const isUsable = isOnOffer(stored, catalog) || bareTheme(stored, given, catalog);
    const wanted = given.choice ?? (isUsable ? stored : given.defaultChoice);
    const bare = bareTheme(wanted, given, catalog);
    if (bare) return { choice: wanted, theme: bare };

    const tryChoice = (asked: Choice | undefined, onError = report): Chosen | undefined => {
      const choice = asked ?? impliedChoice(this.#host, outer, waitsToBeAsked);
      return attempt(() => ({ choice, theme: themeOf(choice, inputs) }), onError);
    };
    // The last good choice goes on following the other inputs, for as long as they have it.
    const last = this.#last;
    this.#last = tryChoice(wanted) ?? (last && (tryChoice(last.choice, ignore) ?? last));
    return this.#last ?? tryChoice(given.defaultChoice) ?? tryChoice(undefined)!;
  }
}
