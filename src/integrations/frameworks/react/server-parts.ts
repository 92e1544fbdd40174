import { createElement, useId, useState, useSyncExternalStore, type ReactNode } from 'react';
import { registerElements } from '../register.js';
import type { ServerMarkup, ServerView } from '../server-view.js';

interface ServerParts {
  script?: ReactNode;
  style?: ReactNode;
  attributes: Record<string, string>;
}

/** React leaves the server's markup as it is, so hydration need not work it out again. */
const AS_IT_IS: ServerMarkup = { script: '', css: '', attributes: {} };

const never = () => (): void => {};

const rawText = (tag: string, __html: string, props: object): ReactNode =>
  createElement(tag, {
    ...props,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html },
  });

/** What a server adds to a provider. It never changes, and one first rendered in a browser has none. */
export function useServerParts(view: ServerView): ServerParts {
  const { nonce } = view;
  const id = useId();
  const isServerOrHydrating = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [parts] = useState((): ServerParts => {
    if (!isServerOrHydrating) {
      registerElements();
      return { attributes: {} };
    }
    const isOnPage = globalThis.document?.getElementById(id);
    const { script, css, attributes } = isOnPage ? AS_IT_IS : view.markup();
    return {
      script: view.hasScript && rawText('script', script, { nonce }),
      style: rawText('style', css, { id, nonce }),
      attributes,
    };
  });
  return parts;
}
