import { createContext } from 'react';
import type { Binding } from '../binding.js';

/** Its value never changes: a change would make React give up on parts still being streamed. */
export const BindingContext = createContext<Binding | undefined>(undefined);
