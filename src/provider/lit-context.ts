import type { Context } from '@lit/context';
import type { ContextCallback, ContextEvent } from '@lit/context';
import { attempt, type Report } from '../core/errors.js';
import { flatChildren } from '../dom/tree.js';
import { BUBBLING, type ThemeState } from './events.js';

/** Gives @lit/context consumers the nearest provider's theme. */
export const themeContext = Symbol.for('theme-provider-element.theme') as unknown as Context<
  unknown,
  ThemeState
>;

type Request = ContextEvent<typeof themeContext>;

interface Subscriber {
  consumer: Element;
  unsubscribe(): void;
  given: ThemeState;
}

const send = (target: Element, type: string, fields: object = {}): unknown =>
  target.dispatchEvent(
    Object.assign(
      new Event(type, BUBBLING),
      { context: themeContext, contextTarget: target },
      fields,
    ),
  );

const sourceOf = (request: Request): Element =>
  request.contextTarget ?? (request.composedPath()[0] as Element);

/** The requests that reached the document, by consumer. Content often asks before it has a provider. */
let unanswered: WeakMap<Element, Request[]> | undefined;

function keepUnanswered(event: Event): void {
  const request = event as Request;
  if (request.context !== themeContext) return;
  const source = sourceOf(request);
  unanswered ??= new WeakMap();
  unanswered.set(source, [...(unanswered.get(source) ?? []), request]);
}

function repeatUnanswered(element: Element): void {
  if (!unanswered) return;
  const requests = unanswered.get(element) ?? [];
  unanswered.delete(element);
  for (const { callback, subscribe } of requests)
    send(element, 'context-request', { callback, subscribe });
  for (const child of flatChildren(element)) repeatUnanswered(child);
}

/**
 * Serves `themeContext` at an element, by the context protocol. Unlike Lit's own provider it
 * works out the state when first asked, so a consumer that does not subscribe gets it too.
 */
export class ThemeContext {
  readonly #element: Element;
  readonly #peek: () => ThemeState;
  #subscribers?: Map<ContextCallback<ThemeState>, Subscriber>;

  constructor(element: Element, peek: () => ThemeState) {
    this.#element = element;
    this.#peek = peek;
    element.addEventListener('context-request', this);
    element.ownerDocument.addEventListener('context-request', keepUnanswered);
  }

  /** Lets consumers that asked before there was a provider here ask again. */
  open(): void {
    send(this.#element, 'context-provider');
    repeatUnanswered(this.#element);
  }

  close(): void {
    this.#element.removeEventListener('context-request', this);
    this.#askAgain();
  }

  /** A consumer that throws is reported, and holds up no other. */
  provide(state: ThemeState, report: Report): void {
    for (const [callback, subscriber] of this.#subscribers ?? []) {
      if (subscriber.given === state) continue;
      subscriber.given = state;
      attempt(() => callback(state, subscriber.unsubscribe), report);
    }
  }

  handleEvent(event: Event): void {
    const { context, callback, subscribe } = event as Request;
    const source = sourceOf(event as Request);
    if (context !== themeContext || source === this.#element) return;
    event.stopPropagation();
    if (event.type === 'context-provider') return this.#askAgain();
    const state = this.#peek();
    if (!subscribe) return callback(state);
    const subscribers = (this.#subscribers ??= new Map());
    if (subscribers.has(callback)) return;
    const unsubscribe = (): void => void subscribers.delete(callback);
    subscribers.set(callback, { consumer: source, unsubscribe, given: state });
    this.#element.addEventListener('context-provider', this);
    callback(state, unsubscribe);
  }

  /** Repeats the subscribers' requests, because some may have a nearer provider now. */
  #askAgain(): void {
    for (const [callback, { consumer }] of [...(this.#subscribers ?? [])])
      send(consumer, 'context-request', { callback, subscribe: true });
  }
}
