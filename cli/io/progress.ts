const FIRST_SHOWN_AFTER_MS = 500;
const REDRAWN_EVERY_MS = 100;
const BAR_WIDTH = 30;
const ERASE_LINE = '\r\x1b[K';

/** A progress bar on standard error. It shows only on a terminal, and only once the work has proved long. */
export class ProgressBar {
  private nextDraw = performance.now() + FIRST_SHOWN_AFTER_MS;
  private isShown = false;

  constructor(private readonly isWanted = true) {}

  update(fraction: number, detail: string): void {
    if (!this.isWanted || !process.stderr.isTTY || performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAWN_EVERY_MS;
    this.isShown = true;
    const bar = '#'.repeat(Math.floor(Math.min(fraction, 1) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    process.stderr.write(`${ERASE_LINE}[${bar}] ${Math.floor(fraction * 100)}%  ${detail}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}
