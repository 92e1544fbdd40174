import { hydrateRoot } from 'react-dom/client';
import { container, wholeDocument } from './react-app.js';

const root = document.querySelector('#root');
const settings = JSON.parse(root.dataset.settings);
window.serverText = document.querySelector('#text');
if (settings.isWhole) hydrateRoot(document, wholeDocument(settings));
else hydrateRoot(root, container(settings));
