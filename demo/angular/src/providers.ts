import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { Home, Other } from './pages';

export const providers = [
  provideClientHydration(),
  provideRouter([
    { path: '', component: Home },
    { path: 'other', component: Other },
  ]),
];
