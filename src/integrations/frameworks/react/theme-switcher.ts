import { createElement, forwardRef, useInsertionEffect, type HTMLAttributes } from 'react';
import type { ThemeSwitcherElement } from '../../../elements/switcher/theme-switcher-element.js';
import { switcherAttributes, type SwitcherProperties } from '../properties.js';
import { registerElements } from '../register.js';
import { forCustomElement } from './html-props.js';

export interface ThemeSwitcherProps
  extends HTMLAttributes<ThemeSwitcherElement>, SwitcherProperties {}

/** A `<theme-switcher>`. */
export const ThemeSwitcher = forwardRef<ThemeSwitcherElement, ThemeSwitcherProps>(
  function ThemeSwitcher(props, ref) {
    useInsertionEffect(registerElements, []);
    return createElement('theme-switcher', { ...forCustomElement(switcherAttributes(props)), ref });
  },
);
