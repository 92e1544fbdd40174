import {
  createElement,
  forwardRef,
  useCallback,
  useContext,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
} from 'react';
import { warn } from '../../../core/errors.js';
import type { ThemeSwitcherElement } from '../../../switcher/theme-switcher-element.js';
import {
  switcherAttributes,
  warnOfMisspeltProps,
  type ComponentOptions,
  type SwitcherProperties,
} from '../properties.js';
import { registerSwitcher, switcherTag, upgrade } from '../register.js';
import { forCustomElement } from './html-props.js';
import { BindingContext } from './use-theme.js';

export interface ThemeSwitcherProps
  extends HTMLAttributes<ThemeSwitcherElement>, SwitcherProperties, Pick<ComponentOptions, 'as'> {}

/** Renders a `<theme-switcher>`. */
export const ThemeSwitcher = forwardRef<ThemeSwitcherElement, ThemeSwitcherProps>(
  function ThemeSwitcher({ as, ...props }, ref) {
    warnOfMisspeltProps('ThemeSwitcher', props);
    const provider = useContext(BindingContext);
    const [tag] = useState(() => switcherTag(as, provider?.tag, warn));
    const element = useRef<ThemeSwitcherElement>(null as ThemeSwitcherElement | null);
    const onCommit = useCallback(
      (committed: ThemeSwitcherElement | null) => {
        element.current = committed;
        if (!committed) return;
        registerSwitcher(tag);
        upgrade(committed);
      },
      [tag],
    );
    useImperativeHandle(ref, () => element.current!, []);
    return createElement(tag, { ...forCustomElement(switcherAttributes(props)), ref: onCommit });
  },
);
