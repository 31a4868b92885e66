import { expect, test } from "vitest";
import { copyable, html } from "../../../src/reports/html/markup.js";

test("a template's layout is dropped, its attributes stay apart, and what is put into it is escaped", () => {
  const markup = html`
    <p class="a"
      title="${'"x"'}">
      ${"<b>"} ${html`<i>1</i>`}
    </p>`;
  expect(markup.source).toBe('<p class="a" title="&quot;x&quot;">&lt;b&gt; <i>1</i></p>');
});

test("a note is copied with its line breaks", () => {
  expect(copyable("1. a<b\n2. c", "en").source).toContain("<code>1. a&lt;b\n2. c</code>");
});
