'use client';
import { useLayoutEffect, useRef } from 'react';
import { useTheme } from 'theme-provider-element/react';

const [WIDTH, HEIGHT] = [920, 320];

/** A canvas cannot use `var()`, so it reads its colours: one of the app's and one of the card's. */
export function Chart({ values }) {
  const canvas = useRef(null);
  const { scheme } = useTheme();
  useLayoutEffect(() => {
    const style = getComputedStyle(canvas.current);
    const context = canvas.current.getContext('2d');
    const [step, highest] = [WIDTH / values.length, Math.max(...values)];
    context.clearRect(0, 0, WIDTH, HEIGHT);
    values.forEach((value, index) => {
      context.fillStyle = style.getPropertyValue(value === highest ? '--accent' : '--chart-1');
      context.fillRect((index + 0.1) * step, HEIGHT, 0.8 * step, (-HEIGHT * value) / highest);
    });
  }, [values, scheme]);
  const label = `Visitors by month: ${values.join(', ')}`;
  return (
    <canvas
      ref={canvas}
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={label}
      className="mt-4 w-full"
    />
  );
}
