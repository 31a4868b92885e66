// Stored outcomes, a file for each drawing. An entry is used only if all that it was worked out from is unchanged.
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Input, Outcome, RunOptions } from "../engine/inputs.js";
import type { RuleSet } from "../engine/rule-set.js";
import { readFile, STANDARD_INPUT } from "./files.js";
import { sha256 } from "./hash.js";

const CHECKSUM_LENGTH = 64;

interface Entry {
  /** The hash of the program and of the rules in force. */
  conditions: string;
  outcome: Outcome;
}

function isUnchanged({ path, sha256: stored }: { path: string; sha256?: string }): boolean {
  try {
    return sha256(readFile(path)) === stored;
  } catch {
    return false;
  }
}

/** An error may come from outside the file, as from a source that is absent, so it is always found anew. */
const isLasting = ({ results }: Outcome): boolean => results.length > 0 && results.every(({ error }) => !error);

export class Cache {
  // The bundles hold the version and the built-in rules, and tell apart two builds of one version.
  private readonly program = ["command.cjs", "command-rest.cjs"]
    .map((name) => sha256(readFileSync(join(__dirname, name))))
    .join();
  private readonly ruleHashes = new Map<RuleSet, string>();
  private isPrepared = false;
  /** Why an entry could not be written, if one could not. */
  failure: unknown;

  constructor(
    private readonly folder: string,
    private readonly options: RunOptions,
  ) {}

  /** A changed file keeps its entry's name, so the cache does not grow with each edit. */
  private pathOf(group: readonly Input[]): string {
    const { lang, detailed, tinted } = this.options;
    const files = group.map(({ path, key, wasFound }) => [path, key, wasFound]);
    return join(this.folder, sha256(JSON.stringify([files, lang, detailed, tinted])));
  }

  private conditionsOf(group: readonly Input[]): string {
    const hashes = group.map(({ path }) => {
      const rules = this.options.rulesFor(path);
      const inForce = () => [
        rules.listsNotUnderstood,
        [...rules.levels].map(([{ id, file }, level]) => [id, file, level]),
      ];
      const hash = this.ruleHashes.get(rules) ?? sha256(JSON.stringify(inForce()));
      this.ruleHashes.set(rules, hash);
      return hash;
    });
    return [this.program, ...hashes].join();
  }

  private read(group: readonly Input[]): Entry | undefined {
    try {
      const bytes = readFileSync(this.pathOf(group));
      const body = bytes.subarray(CHECKSUM_LENGTH);
      return bytes.toString("latin1", 0, CHECKSUM_LENGTH) === sha256(body) ? deserialize(body) : undefined;
    } catch {
      return undefined;
    }
  }

  get(group: readonly Input[]): Outcome | undefined {
    const entry = this.read(group);
    if (entry?.conditions !== this.conditionsOf(group)) return undefined;
    const files = entry.outcome.results.flatMap(({ inputs }) => inputs);
    // A file that was passed over left no hash, and may be a drawing by now.
    const isWhole = group.every(({ path }) => files.some((file) => file.path === path));
    return isWhole && files.every(isUnchanged) ? entry.outcome : undefined;
  }

  private prepare(): void {
    if (this.isPrepared) return;
    const isNew = mkdirSync(this.folder, { recursive: true }) !== undefined;
    if (isNew) writeFileSync(join(this.folder, ".gitignore"), "*\n");
    this.isPrepared = true;
  }

  /** Written under another name and then renamed, so that a second run never sees half an entry. */
  set(group: readonly Input[], outcome: Outcome): void {
    if (this.failure || !isLasting(outcome) || group.some(({ path }) => path === STANDARD_INPUT)) return;
    const body = serialize({ conditions: this.conditionsOf(group), outcome } satisfies Entry);
    const temporary = join(this.folder, `${randomUUID()}.tmp`);
    try {
      this.prepare();
      writeFileSync(temporary, Buffer.concat([Buffer.from(sha256(body)), body]));
      renameSync(temporary, this.pathOf(group));
    } catch (error) {
      this.failure = error;
      if (this.isPrepared) rmSync(temporary, { force: true });
    }
  }
}
