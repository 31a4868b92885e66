import { around, one } from "./dom.js";

const CONFIRMATION_MS = 1500;

async function copyText(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    return true;
  } catch {
    // A file opened from a mail program may have no clipboard.
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}

export function enableCopyButtons(): void {
  document.addEventListener("click", async (event) => {
    const [button, holder] = [around(event, ".copy"), around(event, ".copyable")];
    if (!button || !holder || !(await copyText(one(holder, "code")))) return;
    button.dataset.label ??= button.textContent ?? "";
    button.textContent = button.dataset.copied ?? "";
    setTimeout(() => {
      button.textContent = button.dataset.label ?? "";
    }, CONFIRMATION_MS);
  });
}
