import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { force, FORCED_META } from '../../choice/forcing.js';
import type { ThemeSetters } from '../../choice/names.js';
import { OPTION_NAMES, type ThemeChoiceOptions } from '../../choice/options.js';
import type { ChoiceState } from '../../choice/theme-choice.js';
import { requireProvider } from '../frameworks/require-provider.js';
import { scriptOf } from './script.js';
import { createChoiceStore, type ChoiceProviderOptions, type ChoiceStore } from './store.js';

export interface ThemeProviderProps extends ChoiceProviderOptions {
  children?: ReactNode;
}

/** The context's value never changes, or React would give up on parts that are still streaming. */
const PageContext = createContext<[store: ChoiceStore, first: ChoiceProviderOptions] | undefined>(
  undefined,
);

/** React 18's server warns of layout effects. */
const useBeforePaint: typeof useLayoutEffect = (...effect) =>
  (globalThis.document ? useLayoutEffect : useEffect)(...effect);

const subscribeToNothing = () => (): void => {};

/** React sets and clears a ref in the commit that shows or removes a route, so nothing flashes. */
function Forcing({ name }: { name: string }): ReactElement {
  const last = useRef<HTMLMetaElement>(null);
  const ref = useCallback(
    (meta: HTMLMetaElement | null) =>
      force((last.current = meta ?? last.current!), meta ? name : ''),
    [name],
  );
  return createElement('meta', { name: FORCED_META, content: name, ref });
}

/** This component comes ahead of the children, so that their effects find the theme applied. */
function Choosing({ store, options }: { store: ChoiceStore; options: ThemeChoiceOptions }): null {
  const values = OPTION_NAMES.map((name) => options[name]);
  useBeforePaint(() => store.configure(options), values);
  // Stopping is a passive effect, because `<Suspense>` ends layout effects while it waits.
  useEffect(() => store.stop, [store]);
  return null;
}

/** Chooses the page's theme, which is right from the first paint. It adds no box. */
export function ThemeProvider({ children, nonce, ...options }: ThemeProviderProps): ReactElement {
  const outer = useContext(PageContext);
  const { forcedTheme } = options;
  const [page] = useState(
    () =>
      outer ?? ([createChoiceStore(options), { ...options, nonce }] as NonNullable<typeof outer>),
  );
  const [store, { nonce: pageNonce, ...first }] = page;
  useEffect(() => store.checkForced(forcedTheme), [forcedTheme]);

  const isServerOrHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const [script] = useState(
    () =>
      isServerOrHydrating &&
      (!outer || forcedTheme) &&
      createElement('script', {
        nonce: nonce ?? pageNonce,
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: { __html: scriptOf(first) },
      }),
  );
  const forcing = forcedTheme && createElement(Forcing, { name: forcedTheme });
  const choosing = !outer && createElement(Choosing, { store, options });
  return createElement(PageContext.Provider, { value: page }, forcing, script, choosing, children);
}

/** Returns the page's theme and its setters. What only a browser knows is unset on a server. */
export function useTheme(): ChoiceState & ThemeSetters {
  const [store] = requireProvider(useContext(PageContext));
  const state = useSyncExternalStore(store.subscribe, store.getState, () => store.serverState);
  // `useSyncExternalStore` subscribes only after the first paint, which is too late.
  const [, update] = useReducer(() => ({}), {});
  useBeforePaint(() => {
    if (store.getState() !== state) update();
    return store.subscribe(update);
  }, [store]);
  return useMemo(() => ({ ...state, ...store.setters }), [state, store]);
}
