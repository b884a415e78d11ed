/**
 * Makes a task run one at a time, and once more if it was asked for meanwhile. So requests never
 * pile up behind a brush, and a slow answer cannot arrive after a newer one.
 * @param {() => Promise<void>} task It does not throw.
 * @param {(busy: boolean) => void} onBusy
 */
export function latest(task, onBusy) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    onBusy(true);
    while (wanted) {
      wanted = false;
      await task();
    }
    running = false;
    onBusy(false);
  };
}
