import type { InjectionKey } from 'vue';
import type { Binding } from '../binding.js';

export const BINDING: InjectionKey<Binding> = Symbol('ThemeProvider');
