const PAUSE_MILLISECONDS = 150;

/** Does the work once the calls have paused, and never twice at a time. */
export function debounce(work: () => Promise<void>): () => void {
  let timer: number | undefined;
  let isBusy = false;

  async function start(): Promise<void> {
    if (isBusy) {
      schedule();
      return;
    }
    isBusy = true;
    try {
      await work();
    } finally {
      isBusy = false;
    }
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = window.setTimeout(start, PAUSE_MILLISECONDS);
  }

  return schedule;
}
