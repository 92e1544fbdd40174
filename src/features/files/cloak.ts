import { CLOAK_ANIMATION, CLOAK_TIME } from './cloak-time.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import type { ProviderHost } from '../../provider/state.js';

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
