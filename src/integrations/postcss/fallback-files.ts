/// <reference types="node" />
import { keyOf } from '../../core/hash.js';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  FALLBACK_VERSION,
  fillFallback,
  type Fallback,
  type FallbackPart,
} from '../../plugins/palette/fallback-format.js';
import type { Settings } from './options.js';

/**
 * The fallback parts of each input file, for each configuration. They outlive the plugin, because a
 * loader may make a new plugin for every file.
 */
const builds = new Map<string, Map<string | undefined, FallbackPart[]>>();

/** Writing is synchronous, so that files which are processed together cannot overtake each other. */
function write(path: string, text: string): void {
  // Writing the same text again would send a watcher round for ever.
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes the fallback for this input file and all that came before it. */
export function writeFallback(
  inputFile: string | undefined,
  parts: FallbackPart[],
  settings: Settings,
): void {
  const id = keyOf([settings.fallback, settings.classPrefix, settings.colors]);
  const inputs = builds.get(id) ?? new Map<string | undefined, FallbackPart[]>();
  builds.set(id, inputs.set(inputFile, parts));
  const fallback: Fallback = { version: FALLBACK_VERSION, parts: [...inputs.values()].flat() };
  const { cssPath, dynamicPath } = settings.fallback ?? {};
  if (cssPath) write(cssPath, fillFallback(fallback, settings.colors));
  if (dynamicPath) write(dynamicPath, `${JSON.stringify(fallback)}\n`);
}
