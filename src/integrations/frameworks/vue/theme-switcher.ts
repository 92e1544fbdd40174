import { defineComponent, h, onMounted, shallowRef } from 'vue';
import { ThemeSwitcherElement } from '../../../elements/switcher/theme-switcher-element.js';
import { switcherAttributes, type SwitcherProperties } from '../properties.js';
import { registerElements } from '../register.js';
import { propsOf, type Component } from './declarations.js';
import { standInFor } from './expose-element.js';

export type ThemeSwitcherProps = SwitcherProperties;

/** A `<theme-switcher>`. */
export const ThemeSwitcher = defineComponent({
  name: 'ThemeSwitcher',
  props: propsOf(ThemeSwitcherElement.properties),
  setup(props: ThemeSwitcherProps, { expose }) {
    const element = shallowRef<ThemeSwitcherElement>();
    expose(standInFor(element));
    onMounted(registerElements);
    return () => h('theme-switcher', { ...switcherAttributes(props), ref: element });
  },
}) as unknown as Component<ThemeSwitcherElement, ThemeSwitcherProps>;
