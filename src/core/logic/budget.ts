/** Enough for any condition that people write, and a fraction of a second when it is used up. */
const STEPS_PER_QUESTION = 150_000;

export class BudgetExceeded extends Error {}

/** Counts steps rather than time, so that a review gives the same answer on every machine. */
export class Budget {
  #left = STEPS_PER_QUESTION;

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw new BudgetExceeded();
  }
}
