import { defineComponent, h, inject, onMounted, shallowRef } from 'vue';
import { warn } from '../../../core/errors.js';
import { ThemeSwitcherElement } from '../../../switcher/theme-switcher-element.js';
import {
  switcherAttributes,
  warnOfMisspeltProps,
  type ComponentOptions,
  type SwitcherProperties,
} from '../properties.js';
import { registerSwitcher, switcherTag } from '../register.js';
import { propsOf, proxyFor, type Component } from './component.js';
import { BINDING } from './use-theme.js';

export type ThemeSwitcherProps = SwitcherProperties & Pick<ComponentOptions, 'as'>;

/** Renders a `<theme-switcher>`. */
export const ThemeSwitcher = defineComponent({
  name: 'ThemeSwitcher',
  props: { ...propsOf(ThemeSwitcherElement.properties), as: String },
  setup(props: ThemeSwitcherProps, { attrs, expose }) {
    warnOfMisspeltProps('ThemeSwitcher', attrs);
    const tag = switcherTag(props.as, inject(BINDING, undefined)?.tag, warn);
    const element = shallowRef<ThemeSwitcherElement>();
    expose(proxyFor(element));
    onMounted(() => registerSwitcher(tag));
    return () => h(tag, { ...switcherAttributes(props), as: undefined, ref: element });
  },
}) as unknown as Component<ThemeSwitcherElement, ThemeSwitcherProps>;
