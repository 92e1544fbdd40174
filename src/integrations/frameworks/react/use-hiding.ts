import { useCallback, useEffect, useImperativeHandle, useReducer } from 'react';
import type { Binding } from '../binding.js';

/**
 * Tells a binding when `<Activity>` hides it. `<Suspense>` hides its content too, but for a moment
 * in which the page should keep its theme. Only the first ends passive effects.
 */
export function useHiding(binding: Binding): void {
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
  // Like a layout effect, of which React 18's server warns.
  useImperativeHandle(onLayout, () => binding, [binding]);
}
