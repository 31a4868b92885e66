import { InputError } from "../../common/errors.js";
import { PAGE_LABELS } from "../labels.js";
import type { Progress, Step } from "../messages.js";

/** Tells the page which file is being worked on, and refuses those that an earlier worker was stopped at. */
export class Tracker {
  private progress: Omit<Progress, "path"> = { stage: "checking", done: 0, total: 0 };

  constructor(
    private readonly tell: (progress: Progress) => void,
    private readonly givenUp: readonly Step[],
  ) {}

  begin(stage: Progress["stage"], total: number): void {
    this.progress = { stage, done: 0, total };
  }

  reach(done: number): void {
    this.progress.done = done;
  }

  open(path: string): void {
    if (this.givenUp.some((step) => step.path === path && step.stage === this.progress.stage))
      throw new InputError(PAGE_LABELS.tooSlow);
    this.tell({ ...this.progress, path });
  }
}
