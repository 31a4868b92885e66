const [OFFSET, PRIME] = [0xcbf29ce484222325n, 0x100000001b3n];

/** FNV-1a, 64 bits: a stable name for a finding, not a defence against anyone. */
function hash(text: string): string {
  let value = OFFSET;
  for (let at = 0; at < text.length; at++) value = BigInt.asUintN(64, (value ^ BigInt(text.charCodeAt(at))) * PRIME);
  return value.toString(16).padStart(16, "0");
}

/** Gives fingerprints that survive moved lines and another language, and differ between repeats of one fault. */
export function fingerprinter(): (path: string, rule: string, identity: string) => string {
  const seen = new Map<string, number>();
  return (...parts) => {
    const key = parts.join("\n");
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return `${hash(key)}:${count}`;
  };
}
