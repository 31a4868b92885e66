// The drawings were written for the project, and are model-labelled.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checked, flags, uncheckedRules } from "../support/drawings.js";
import { extracted } from "../support/extracted.js";

const folder = new URL("drawings/", import.meta.url);

describe.each(readdirSync(folder))("%s", (name) => {
  test.each(JSON.parse(readFileSync(new URL(name, folder), "utf8")))(
    "$name",
    async ({ file, joints, findings, unchecked = [] }) => {
      const result = await checked(file);
      expect(result.joints.map(({ type }) => type).sort()).toEqual(joints.toSorted());
      expect(flags(result)).toEqual(findings.toSorted());
      expect(uncheckedRules(result)).toEqual(expect.arrayContaining(unchecked));

      const again = await checked(await extracted(JSON.stringify(file), "drawing.json"));
      expect([flags(again), uncheckedRules(again)]).toEqual([flags(result), uncheckedRules(result)]);
    },
  );
});
