// The compiler comes first: the templates are compiled in the browser.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import 'theme-provider-element';
import { App } from './app.js';

await bootstrapApplication(App);
