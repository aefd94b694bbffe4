/** Works out which functions must be async: those that wait, and those that call one of them. */
export class Waiting {
  private readonly callers = new Map<object, Set<object>>();
  private readonly direct = new Set<object>();
  private readonly solved = new Set<object>();

  /** `caller` waits if `callee` does. */
  link(caller: object, callee: object): void {
    this.callers.set(callee, (this.callers.get(callee) ?? new Set<object>()).add(caller));
  }

  add(unit: object): void {
    this.direct.add(unit);
  }

  /** @param canWait It is false for a method such as `toString`, whose callers expect no promise. */
  solve(canWait: (unit: object) => boolean): void {
    for (const unit of this.direct) if (canWait(unit)) this.solved.add(unit);
    for (const unit of this.solved)
      for (const caller of this.callers.get(unit) ?? []) if (canWait(caller)) this.solved.add(caller);
  }

  /** False for all, until `solve`. */
  has(unit: object): boolean {
    return this.solved.has(unit);
  }
}
