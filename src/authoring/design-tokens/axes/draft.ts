import type { Scheme } from '../../../core/scheme.js';
import { obtain } from '../collections.js';
import { namesOf, themesFor } from '../plan/flatten.js';
import type { Option, Plan, Selection } from '../plan/plan.js';
import { readThemes } from '../read-theme.js';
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
    readonly scheme: Scheme | undefined,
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

function groupedThemes({ groups, loners }: Plan, { themeGroup, axes }: Layout): Selection[] {
  const defaults = groups.map(({ options }) => options[0]!);
  if (themeGroup) {
    return themeGroup.options.map((theme) => ({
      names: [theme.name],
      chosen: groups.map((group, index) => (group === themeGroup ? theme : defaults[index]!)),
    }));
  }
  // The one theme under some axes is `default`, unless the file has others to tell it from.
  const names = axes.length && !loners?.length ? [] : namesOf(defaults);
  return groups.length ? [{ names, chosen: defaults }] : [];
}

/** Reads each theme with the axes' defaults. Gives those that axes lie over, and those that stand alone. */
export function draftsOf(plan: Plan, layout: Layout, reading: Reading): [Draft[], Draft[]] {
  const grouped = groupedThemes(plan, layout);
  const loners = (plan.loners ?? []).map((option) => ({ names: [option.name], chosen: [option] }));
  const selections = [...grouped, ...loners];
  const planned = themesFor(plan, selections, reading.spend);
  const themes = readThemes(planned, reading);
  const drafts = planned.map(({ name, scheme }, index) => {
    const vars = new Map(Object.entries(themes[name]!.vars));
    return new Draft(name, scheme, vars, selections[index]!.chosen);
  });
  return [drafts.slice(0, grouped.length), drafts.slice(grouped.length)];
}
