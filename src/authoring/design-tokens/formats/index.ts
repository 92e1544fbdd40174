import { onePer } from '../../../core/cache.js';
import { decode, readJson } from '../input/read-json.js';
import { flatten, type Plan, type PlannedTheme } from '../plan/plan.js';
import type { Reading } from '../reading.js';
import { designTokensPlugin } from './design-tokens-plugin.js';
import type { Format, Parts } from './format.js';
import { material } from './material.js';
import { plainValues } from './plain-values.js';
import { resolver } from './resolver.js';
import { shadcn } from './shadcn.js';
import { spectrum } from './spectrum.js';
import { stylesheet } from './stylesheet.js';
import { tokenFile } from './token-file.js';
import { tokensStudio } from './tokens-studio.js';
import { unread } from './unread.js';

type AnyFormat = Format<unknown>;

// In each list, the first format that recognises a file reads it.

/** Those that can also be a part of another document. The last takes any object. */
const SET_FORMATS: AnyFormat[] = [unread, spectrum, designTokensPlugin, plainValues, tokenFile];

const JSON_FORMATS: AnyFormat[] = [resolver, shadcn, material, tokensStudio, ...SET_FORMATS];

const among = (formats: AnyFormat[], file: unknown): AnyFormat =>
  formats.find((format) => format.recognises(file))!;

/** A file's format, and the file as that format takes it. */
export function recognise(contents: unknown): [format: AnyFormat, file: unknown] {
  const text = decode(contents);
  if (stylesheet.recognises(text)) return [stylesheet, text];
  const json = readJson(text);
  return [among(JSON_FORMATS, json), json];
}

/** What stands for a file of several themes, where only one is asked for. */
export function firstTheme(plan: Plan, reading: Reading): PlannedTheme {
  const [first, ...others] = flatten(plan, reading.spend);
  for (const { name } of others) reading.leaveOut(name, 'themes', 'Use themesFromTokens()');
  return first!;
}

/** Reads the token files of a document. Each is read once, however often it is named. */
export const setReader = (reading: Reading): Parts['tokensOf'] =>
  onePer((file) => firstTheme(among(SET_FORMATS, file).read(file, reading), reading).tokens());
