import { obtain } from '../../../core/cache.js';
import { namesOf, themesFor, type Option, type Plan, type Selection } from '../plan/plan.js';
import { readThemes, type TokenTheme } from '../read-theme.js';
import type { Reading } from '../reading.js';
import type { Layers } from './layers.js';
import type { Axis, Layout, Value } from './layout.js';
import { LiveReferences } from './live-references.js';

/** One theme, and what each value of an axis adds to it, while their tokens are found. */
export class Draft {
  readonly references = new LiveReferences();
  readonly #added = new Map<Value, Map<string, string>>();

  constructor(
    readonly name: string,
    readonly config: TokenTheme['config'],
    readonly vars: Map<string, string>,
    /** The options that are on while every axis has its default. */
    readonly chosen: Option[],
  ) {}

  addedBy(value: Value): Map<string, string> {
    return obtain(this.#added, value, () => new Map());
  }

  set(token: string, { base, byAxis }: Layers, axes: Axis[]): void {
    if (base === undefined) this.vars.delete(token);
    else this.vars.set(token, base);
    axes.forEach(({ values }, index) => {
      for (const [value, text] of byAxis[index]!) this.addedBy(values[value]!).set(token, text);
    });
  }
}

function selectionsOf({ groups }: Plan, { themeGroup, axes }: Layout): Selection[] {
  const defaults = groups.map(({ options }) => options[0]!);
  // The one theme under some axes is `default`.
  if (!themeGroup) return [{ names: axes.length ? [] : namesOf(defaults), chosen: defaults }];
  return themeGroup.options.map((theme) => ({
    names: [theme.name],
    chosen: groups.map((group, index) => (group === themeGroup ? theme : defaults[index]!)),
  }));
}

/** Reads each theme with the axes' defaults. */
export function draftsOf(plan: Plan, layout: Layout, reading: Reading): Draft[] {
  const selections = selectionsOf(plan, layout);
  const planned = themesFor(plan, selections, reading.spend);
  const ofAxes = layout.axes.flatMap(({ group }) => group.options.flatMap((each) => each.sources));
  const themes = readThemes(planned, reading, ofAxes);
  return planned.map(({ name }, index) => {
    const { vars, config } = themes[name]!;
    return new Draft(name, config, new Map(Object.entries(vars)), selections[index]!.chosen);
  });
}
