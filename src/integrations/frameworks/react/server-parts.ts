import {
  createElement,
  useId,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { Binding } from '../binding.js';
import { registerProvider } from '../register.js';
import { markupOf, type ServerMarkup } from '../server-markup.js';

interface ServerParts {
  script?: ReactNode;
  style?: ReactElement<RefAttributes<Element>>;
  attributes: Record<string, string>;
}

/** React leaves the server's markup as it is, so hydration need not work it out again. */
const AS_IT_IS: ServerMarkup = { script: '', css: '', attributes: {} };

const subscribeToNothing = () => (): void => {};

const rawText = (tag: string, __html: string, props: object): ReactElement<object> =>
  createElement(tag, {
    ...props,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html },
  });

/**
 * Returns the markup that a server adds to a provider. A provider that starts in a browser has
 * none.
 */
export function useServerParts({ serverView: view, tag }: Binding): ServerParts {
  const { nonce, scriptProps } = view;
  const id = useId();
  const isServerOrHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const [parts] = useState((): ServerParts => {
    if (!isServerOrHydrating) {
      registerProvider(tag);
      return { attributes: {} };
    }
    const isOnPage = globalThis.document?.getElementById(id);
    const { script, css, attributes } = isOnPage ? AS_IT_IS : markupOf(view);
    return {
      script: view.hasScript && rawText('script', script, scriptProps),
      style: rawText('style', css, { id, nonce }),
      attributes,
    };
  });
  return parts;
}
