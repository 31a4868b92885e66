import { expect, test } from "vitest";
import { CALCULATORS } from "../../src/calc/index.js";
import { calculate } from "../../src/web/calculation.js";
import { FORMS, fieldsOf } from "../../src/web/forms.js";

test.each(Object.entries(CALCULATORS))("the form of %s has a field for each parameter", (name, { parameters }) => {
  expect(Object.keys(fieldsOf(FORMS[name])).sort()).toEqual(parameters.map((parameter) => parameter.name).sort());
});

const hintedValues = Object.entries(FORMS).flatMap(([name, form]) =>
  Object.entries(fieldsOf(form)).flatMap(([field, { hint }]) =>
    ["en", "uk"].flatMap((lang) => {
      const value = /^(?:such as|наприклад,) (.+)/.exec(hint?.[lang] ?? "")?.[1];
      return value ? [{ name, field, value, lang }] : [];
    }),
  ),
);

test.each(hintedValues)("$name takes $value, as the hint of $field says", async ({ name, field, value, lang }) => {
  const values = { ...FORMS[name].example, [field]: value };
  expect(await calculate({ name, values, units: "mm", lang })).toEqual({ markup: expect.stringContaining("copyable") });
});

test("a sentence names a field, not the command's option", async () => {
  const values = { taper: "1:50", interference: "35 µm", length: "50" };
  const { parameter, refusal } = await calculate({ name: "cone-fit", values, units: "mm", lang: "en" });
  expect(parameter).toBe("span");
  expect(refusal).toContain(`"Shaft's large diameter D"`);
});
