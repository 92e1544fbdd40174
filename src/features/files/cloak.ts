import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import type { ProviderHost } from '../../provider/sources.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { baseRules } from '../shared/rules.js';

/** The longest that `cloak` hides content, in milliseconds. */
export const CLOAK_TIME = 3000;

/** The animation by which a server's rules hide it, and so keep that time without a script. */
export const CLOAK_ANIMATION = 'tp-cloak';

/** What a server has rendered is either styled already, or has been hidden for part of the time. */
function timeLeft(host: ProviderHost): number {
  if (!host.hasAttribute(SERVER_ATTRIBUTE)) return CLOAK_TIME;
  const animations = (host.getAnimations?.() ?? []) as CSSAnimation[];
  const hiding = animations.find(({ animationName }) => animationName === CLOAK_ANIMATION);
  return hiding ? CLOAK_TIME - Number(hiding.currentTime) : 0;
}

/** Tells whether `cloak` hides a provider's content, which it does for its first files only. */
export class Cloak {
  readonly #host: ProviderHost;
  #timer?: ReturnType<typeof setTimeout>;
  #hasBegun = false;
  #isOver = false;

  constructor(host: ProviderHost) {
    this.#host = host;
  }

  hides(isLoading: boolean): boolean {
    const host = this.#host;
    if (!host.isConnected || this.#isOver) return false;
    if (!isLoading) {
      if (this.#hasBegun) this.#end();
      return false;
    }
    this.#hasBegun = true;
    if (host.cloak && this.#timer === undefined) this.#start();
    return !!host.cloak && !this.#isOver;
  }

  #start(): void {
    const time = timeLeft(this.#host);
    if (!time) return this.#end();
    this.#timer = setTimeout(() => {
      this.#end();
      this.#host.requestUpdate();
    }, time);
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#isOver = true;
  }
}

/**
 * Unlike `visibility`, opacity lets a field take the focus meanwhile. Every element gets it, since
 * one without a box has none to pass on, and a dialog escapes its ancestors'.
 */
const cloakCss = (host: string): string =>
  `@layer{${host},${host} *,${host}::before,${host}::after,${host} ::backdrop{` +
  'opacity:0!important;-webkit-text-fill-color:transparent!important;' +
  'pointer-events:none!important;transition:none!important}}';

/** The rules that hide the elements which carry their id, and everything inside those. */
export const cloakRules = (selectorOf: (mark: string) => string): Rules =>
  baseRules(cloakCss(selectorOf('')), (id) => cloakCss(selectorOf(id)));
