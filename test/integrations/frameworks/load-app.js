import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { bundle } from '../../support/bundle.js';

export const REACT_18 = { react: 'react18', 'react-dom': 'react-dom18' };

/** A file of `apps/`, or at a URL: its code for a browser, where it is `window.app`, and its exports in Node. */
export async function loadApp(file, alias) {
  const entry = new URL(file, new URL('apps/', import.meta.url));
  const code = await bundle(entry, { alias, format: 'iife', globalName: 'app' });
  const module = {};
  const forNode = await bundle(entry, { alias, format: 'cjs', platform: 'node' });
  compileFunction(forNode, ['module', 'require'])(module, createRequire(import.meta.url));
  return { code, toHtml: module.exports.toHtml };
}
