import { readThemeSet, type ThemeSet } from '../../choice/theme-set.js';
import { entriesOf } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { nearestName } from '../../core/nearest-name.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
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
import type { Theme, ThemeDefinition } from '../../themes/theme.js';
import { brandFlagsIn, type Flags } from '../flags.js';
import { inputErrorFrom, problemFrom, UsageError, type Place, type Problem } from '../problems.js';
import type { IsUsed } from './file-kind.js';
import type { InputFiles } from './files.js';
import { locatorFor, type Locate } from './json.js';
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

type Preset = (options: BrandOptions) => ProviderOptions;

async function presetNamed(name: string): Promise<Preset> {
  const presets: Record<string, Preset> = await import('../../entries/libraries.js');
  const names = Object.keys(presets);
  const match = names.find((each) => each.toLowerCase() === name.replaceAll('-', '').toLowerCase());
  if (match) return presets[match]!;
  const advice = `Did you mean ${nearestName(name, names)}? There are: ${names.join(', ')}`;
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

/** Lays one theme over another, as they are written. */
function mergeDefinitions(...themes: unknown[]): ThemeDefinition {
  const merged: ThemeDefinition = {};
  for (const theme of themes) {
    const fields = Object.fromEntries(entriesOf(theme ?? {}, 'A theme'));
    const { vars, config, extends: parent, fonts, preloadImages, ...tokens } = fields;
    const flat = [merged.vars, vars ?? tokens].flatMap((each) => [
      ...flattenTokens(each, () => {}),
    ]);
    Object.assign(merged, {
      vars: new Map(flat),
      config: { ...merged.config, ...Object(config) },
      extends: parent ?? merged.extends,
      fonts: { ...merged.fonts, ...Object(fonts) },
      preloadImages,
    });
  }
  return merged;
}

/** `renderTheme` takes one set of themes. A file of one theme's tokens goes into all of the others. */
function mergeThemes(sources: unknown[]): unknown {
  if (sources.length < 2) return sources[0];
  const themes = new Map<string, ThemeDefinition>();
  const [systemThemes, axes] = [{}, {}];
  let shared: unknown;
  for (const source of sources) {
    const own = readThemeSet(source, (theme) => Object(theme));
    Object.assign(systemThemes, own.systemThemes);
    Object.assign(axes, ...(own.axes ?? []));
    const lone = own.themes.size === 1 && own.themes.get('default');
    if (lone) shared = mergeDefinitions(shared, lone);
    for (const name of lone ? themes.keys() : own.themes.keys())
      themes.set(name, mergeDefinitions(themes.get(name) ?? shared, lone || own.themes.get(name)));
  }
  return {
    themes: themes.size || !shared ? themes : { default: shared },
    systemThemes,
    ...(Object.keys(axes).length && { axes }),
  };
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
