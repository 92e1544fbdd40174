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
import { EARLY_FORCED_META, force, FORCED_META } from '../../choice/forcing.js';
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
const StoreContext = createContext<ChoiceStore | undefined>(undefined);

/** React 18's server warns of layout effects. */
const useBeforePaint: typeof useLayoutEffect = (...effect) =>
  (globalThis.document ? useLayoutEffect : useEffect)(...effect);

const subscribeToNothing = () => (): void => {};

const useIsServerOrHydrating = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/** React sets and clears a ref in the commit that shows or removes a route, so nothing flashes. */
function Forcing({ name }: { name: string }): ReactElement {
  const last = useRef<HTMLMetaElement>(null);
  const ref = useCallback(
    (meta: HTMLMetaElement | null) =>
      force((last.current = meta ?? last.current!), meta ? name : ''),
    [name],
  );
  const isFromServer = useIsServerOrHydrating();
  // In a browser only the ref sets the content, because `<Activity>` also renders hidden routes.
  const [content] = useState(isFromServer ? name : '');
  // Any `itemProp` keeps React 19 from moving the element to `<head>`, where it could outlive its route.
  const itemProp = isFromServer ? 'unhydrated' : '';
  return createElement('meta', { name: FORCED_META, itemProp, content, ref });
}

/** This component comes ahead of the children, so that their effects find the theme applied. */
function Choosing({ store, options }: { store: ChoiceStore; options?: ThemeChoiceOptions }): null {
  const { configure, stop } = store.page;
  useBeforePaint(
    () => {
      store.isMounted = true;
      if (options) configure(options);
    },
    OPTION_NAMES.map((name) => options?.[name]),
  );
  // Stopping is a passive effect, because `<Suspense>` ends layout effects while it waits.
  useEffect(() => options && stop, []);
  return null;
}

/** Chooses the page's theme, which is right from the first paint. It adds no box. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  const { children, forcedTheme } = props;
  const outer = useContext(StoreContext);
  const [store] = useState(() => createChoiceStore(props, outer));
  const { first, check } = store.page;
  useEffect(() => check(props));

  const hasScript = useIsServerOrHydrating() && (!outer || forcedTheme);
  const [[earlyMeta, script]] = useState(() => {
    if (!hasScript) return [];
    const [__html, attributes] = scriptOf(first, props);
    return [
      outer && createElement('meta', { name: EARLY_FORCED_META, content: forcedTheme }),
      createElement('script', {
        ...attributes,
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: { __html },
      }),
    ];
  });
  return createElement(
    StoreContext.Provider,
    { value: store },
    earlyMeta,
    forcedTheme && createElement(Forcing, { name: forcedTheme }),
    script,
    createElement(Choosing, { store, options: outer ? undefined : props }),
    children,
  );
}

/** Returns the page's theme and its setters. What only a browser knows is unset on a server. */
export function useTheme(): ChoiceState & ThemeSetters {
  const { page, getState, serverState } = requireProvider(useContext(StoreContext));
  const state = useSyncExternalStore(subscribeToNothing, getState, () => serverState);
  // `useSyncExternalStore` would subscribe only after the first paint, which is too late.
  const [, update] = useReducer(() => ({}), {});
  useBeforePaint(() => page.subscribe(() => getState() !== state && update()), []);
  return useMemo(() => ({ ...state, ...page.setters }), [state]);
}
