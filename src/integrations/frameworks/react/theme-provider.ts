import {
  cloneElement,
  createElement,
  forwardRef,
  useCallback,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useReducer,
  useState,
  version,
  type HTMLAttributes,
} from 'react';
import { ThemeError } from '../../../core/errors.js';
import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import { Binding, type ThemeListeners } from '../binding.js';
import {
  splitProps,
  warnOfMisspeltProps,
  type ComponentOptions,
  type ProviderProperties,
} from '../properties.js';
import { forCustomElement } from './html-props.js';
import { bindBy, expectSentinel, SENTINEL_ATTRIBUTE } from './sentinels.js';
import { useServerParts } from './server-parts.js';
import { releaseHiddenRoutes } from './unhydrated.js';
import { BindingContext } from './use-theme.js';

export interface ThemeProviderProps
  extends
    Omit<HTMLAttributes<ThemeProviderElement>, keyof ProviderProperties>,
    ProviderProperties,
    ComponentOptions,
    ThemeListeners {}

/** Renders a `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = forwardRef<ThemeProviderElement, ThemeProviderProps>(
  function ThemeProvider({ as, nonce, scriptProps, onThemeChange, onThemeError, ...props }, ref) {
    if (!useInsertionEffect)
      throw new ThemeError('old-version', `ThemeProvider needs React 18 or later, not ${version}`);
    const [properties, { children, className, ...others }] = splitProps(props);
    warnOfMisspeltProps('ThemeProvider', others);
    const outer = useContext(BindingContext);
    const [binding] = useState(() => new Binding(properties, { outer, as, nonce, scriptProps }));
    const { script, style, attributes } = useServerParts(binding);
    const needsSentinel = !style && !others.dangerouslySetInnerHTML;
    // The id is random, because another copy of the package may have sentinels on the page too.
    const [sentinelId] = useState(() => needsSentinel && `${Math.random()}`);
    useInsertionEffect(() => {
      binding.assign(properties, { onThemeChange, onThemeError });
      if (sentinelId && !binding.element) expectSentinel(sentinelId, binding);
    });
    useImperativeHandle(ref, () => binding.element!, [binding]);
    useHiding(binding);
    const hasServerRoutes = !!style && !outer;
    useEffect(() => (hasServerRoutes ? releaseHiddenRoutes(binding.element!) : undefined), []);

    // React calls these at each commit, since they are new functions.
    const beforeChildren = (sentinel: Element | null): void => {
      if (!sentinel) return;
      if (!binding.element) bindBy(sentinel, binding);
      binding.apply();
    };
    const afterChildren = (element: ThemeProviderElement | null): void => {
      if (!element) return;
      if (!binding.element) binding.bind(element);
      binding.commit();
    };
    // React never looks for a first child again, so the sentinel can leave the document.
    const sentinelProps = { ref: beforeChildren, [SENTINEL_ATTRIBUTE]: sentinelId };
    const sentinel = needsSentinel ? [createElement('template', sentinelProps)] : [];

    const classes = [className, attributes.class].filter(Boolean).join(' ');
    const own = {
      ...attributes,
      ...forCustomElement({ ...others, className: classes }),
      suppressHydrationWarning: true,
      ref: afterChildren,
    };
    return createElement(
      BindingContext.Provider,
      { value: binding },
      script,
      style && cloneElement(style, { ref: beforeChildren }),
      createElement(binding.tag, own, ...sentinel, children),
    );
  },
);

/**
 * Tells a binding when `<Activity>` hides it. `<Suspense>` also hides its content, but only for a
 * moment in which the page should keep its theme. Of the two, only `<Activity>` ends passive
 * effects.
 */
function useHiding(binding: Binding): void {
  useEffect(() => {
    binding.resume();
    return () => binding.release();
  }, [binding]);

  // Passive effects may end after the next paint, unless an update makes React see to them first.
  const [, update] = useReducer(() => ({}), {});
  const onLayout = useCallback(
    (shown: Binding | null) => void (shown || (binding.element?.global && update())),
    [binding],
  );
  // This hook serves as a layout effect, because React 18's server warns of real ones.
  useImperativeHandle(onLayout, () => binding, [binding]);
}
