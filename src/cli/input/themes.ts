import type { ThemeSet } from '../../choice/theme-set.js';
import { ThemeError } from '../../core/errors.js';
import { nearMisses } from '../../core/nearest-name.js';
import type { BrandOptions } from '../../entries/brand.js';
import { axesOf, type Axes } from '../../features/axes/read.js';
import type { ProviderOptions } from '../../style/options.js';
import { inheritedThemes } from '../../themes/built-in.js';
import {
  checkThemeSet,
  mergeThemeSets,
  readThemes,
  replacesBuiltIn,
  type Themes,
} from '../../themes/named-themes.js';
import type { Theme } from '../../themes/theme.js';
import { brandFlagsIn, kebabCase, type Flags } from '../flags.js';
import { inputErrorFrom, problemFrom, UsageError, type Place, type Problem } from '../problems.js';
import type { IsUsed } from './file-kind.js';
import type { InputFiles } from './files.js';
import { locatorFor, type Locate } from './json.js';
import { mergeThemes, replacedFiles } from './merge.js';
import { readThemeFile, rebaseThemes } from './theme-files.js';
import { rebaserFor } from './urls.js';

/** The themes of a call: those of `--brand`, with each file of `--themes` laid over them. */
export interface CallThemes {
  /** What goes to `renderTheme`: the themes, `keep`, and what else a preset asks for. */
  inputs: ProviderOptions;
  themeSet: ThemeSet<Theme>;
  axes: Axes;
  locate: Locate;
  problems: Problem[];
}

const READ_APART =
  'Each file is read by itself, so list files that refer to each other in a resolver, and give that';

type Preset = (options: BrandOptions) => ProviderOptions;

async function presetNamed(name: string): Promise<Preset> {
  const presets: Record<string, Preset> = await import('../../entries/libraries.js');
  const names = Object.keys(presets);
  const match = names.find((each) => each.toLowerCase() === name.replaceAll('-', '').toLowerCase());
  if (match) return presets[match]!;
  const spellings = names.map(kebabCase);
  const [nearest] = nearMisses(name, spellings);
  const advice = nearest ? `Did you mean ${nearest}?` : `There are: ${spellings.join(', ')}`;
  throw new UsageError(`There is no preset for --library ${name}. ${advice}`);
}

async function brandInputs(flags: Flags): Promise<ProviderOptions> {
  const { brand, library, channels } = flags;
  if (!brand) return {};
  const options = brandFlagsIn(flags) as BrandOptions;
  try {
    if (!library) return { themes: (await import('../../entries/brand.js')).createThemes(options) };
    return (await presetNamed(library))({ ...options, ...(library === 'shadcn' && { channels }) });
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    // These messages start with the name of the option.
    const isNamed = /^\w*/.exec(error.message)![0] in options;
    throw new UsageError((isNamed ? '--' : '') + error.message);
  }
}

/** `outputFolder` is where the addresses in the themes have to be right from. */
export async function readCallThemes(
  flags: Flags,
  files: InputFiles,
  isUsed: IsUsed,
  outputFolder: string,
): Promise<CallThemes> {
  const preset = await brandInputs(flags);
  const themeFiles = [];
  for (const path of (flags.themes ?? []).flatMap((pattern) => files.expand(pattern)))
    themeFiles.push(await readThemeFile(path, flags, files, isUsed));
  const problems = themeFiles.flatMap((file) => file.problems);
  for (const problem of themeFiles.length > 1 ? problems : [])
    if (problem.code === 'missing-token') problem.message += `. ${READ_APART}`;
  // A later file outranks an earlier one, so it is searched first.
  const locate = locatorFor(themeFiles.toReversed().flatMap(({ sources }) => sources));

  /** Most messages about themes have no place, but quote the names that lead to it. */
  function readFrom<Result>(
    file: string | undefined,
    read: (report: (error: ThemeError) => void) => Result,
  ): Result {
    const placeOf = ({ token, message }: ThemeError): Place => {
      const [first = '', second] = [...message.matchAll(/"([^"]+)"/g)].map(([, name]) => name!);
      return locate(token ?? first, second) ?? locate(second ?? first) ?? { file };
    };
    try {
      return read((error) => problems.push(problemFrom(error, placeOf(error))));
    } catch (error) {
      throw error instanceof ThemeError ? inputErrorFrom(error, placeOf(error)) : error;
    }
  }

  for (const { themes, sources } of themeFiles) {
    const { url } = sources[0]!;
    readFrom(url, (report) => readThemes(themes, report));
    rebaseThemes(themes, rebaserFor(url, outputFolder));
  }
  problems.push(...replacedFiles(themeFiles));
  const given = [preset.themes, ...themeFiles.map((file) => file.themes)].filter(Boolean);
  const themes = mergeThemes(given) as Themes | undefined;
  const [themeSet, axes] = readFrom(themeFiles.at(-1)?.sources[0]!.url, (report) => {
    const own = readThemes(themes ?? {}, () => {});
    const builtIn = inheritedThemes(undefined, !!themes && replacesBuiltIn(own));
    const all = themes ? checkThemeSet(mergeThemeSets([builtIn, own])) : builtIn;
    const [axesRead, errors] = axesOf(all);
    errors.forEach(report);
    return [all, axesRead] as const;
  });
  const keep = [preset.keep ?? [], flags.keep ?? []].flat().flatMap((names) => names.split(','));
  const inputs = { ...preset, themes, ...(keep.length && { keep }) };
  return { inputs, themeSet, axes, locate, problems };
}
