import { CacheProvider } from '@emotion/react';
import { createRoot } from 'react-dom/client';
import { ThemeProvider } from 'theme-provider-element/react';
import { Booking } from './booking.jsx';
import { cacheFor } from './emotion.js';
import { css } from './styles.js';

/** A new element inside a shadow root, where none of the page's selectors reach. */
const shielded = (host) =>
  host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));

const place = document.createElement('acme-place');
document.currentScript.after(place);
const content = shielded(place);

// Overlays go at the end of <body>, where no ancestor clips or covers them.
const corner = document.body.appendChild(document.createElement('acme-overlays'));
corner.style.display = 'contents';
const overlays = shielded(corner);
overlays.style.cssText = 'position: absolute; z-index: 2147483647';
const attachOverlays = (provider) => provider.attach(overlays);

createRoot(content).render(
  <ThemeProvider as="acme-widget" isolate native css={css} ref={attachOverlays}>
    <CacheProvider value={cacheFor([content.parentNode, overlays.parentNode])}>
      <Booking overlays={overlays} />
    </CacheProvider>
  </ThemeProvider>,
);
