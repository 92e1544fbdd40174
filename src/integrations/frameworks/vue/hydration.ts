import { getCurrentInstance } from 'vue';

/** In `setup`, a component has an element already only if it is taking over a server's. */
export const isHydrating = (): boolean => !!getCurrentInstance()?.vnode.el;
