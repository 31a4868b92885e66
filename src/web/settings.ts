// The embedded configuration, as the engine takes it.
import { builtInRules } from "../engine/built-in-rules.js";
import { ruleSetsOf } from "../engine/overrides.js";
import { Rule } from "../engine/rule.js";
import type { Waiver } from "../engine/waivers.js";
import type { PageSettings, PathPatterns } from "./parts.js";

/** A browser tells a path only from the dropped folder on. That folder may be the configuration's own, or one in it. */
function matcher(patterns: PathPatterns): (path: string) => boolean {
  const expressions = patterns.map((source) => new RegExp(source));
  return (path) => [path, path.slice(path.indexOf("/") + 1)].some((form) => expressions.some((one) => one.test(form)));
}

export function settingsFrom({ ownRules, settings, ignored, ...embedded }: PageSettings) {
  const rules = [...builtInRules(), ...ownRules.map(({ id, file }) => new Rule(id, file))];
  const overrides = embedded.overrides.map(({ patterns, ...override }) => ({
    ...override,
    matches: matcher(patterns),
  }));
  const waivers = embedded.waivers.map(
    ({ patterns, ...waiver }): Waiver => ({
      ...waiver,
      coversFile: patterns ? matcher(patterns) : () => true,
      isOrphan: () => false,
    }),
  );
  return { ...ruleSetsOf({ rules, settings, overrides }), overrides, waivers, ignores: matcher(ignored) };
}
