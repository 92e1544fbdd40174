import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'theme-provider-element';
import { App } from './app.jsx';

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
