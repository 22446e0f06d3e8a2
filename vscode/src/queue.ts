/** Does one job at a time, in order. A job that fails holds up no other. */
export class Queue {
  private last = Promise.resolve();

  add(job: () => Promise<void>): Promise<void> {
    this.last = this.last.then(job, job);
    return this.last;
  }
}
