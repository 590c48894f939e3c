import type { PointerInput, Pressable } from './pointer-input.ts';

/** The click that follows a pointer's release comes within this time. */
const CLICK_DELAY_MS = 500;

function holderOf(event: PointerEvent): string {
  return `pointer ${event.pointerId}`;
}

/** A pointer may be lifted anywhere, and a page that loses the focus hears of no releases at all. */
export function listenForReleases(pointer: PointerInput): void {
  addEventListener('pointerup', (event) => pointer.release(holderOf(event)));
  addEventListener('pointercancel', (event) => pointer.cancel(holderOf(event)));
  addEventListener('blur', () => pointer.releaseAllButLatchedKeys());
  document.addEventListener('visibilitychange', () => pointer.releaseAll());
}

/** The button that lies over a drawn pad, switch or key. `listenToKeys` gives it Space and Enter. */
export function createButtonTwin(part: Pressable, pointer: PointerInput): HTMLButtonElement {
  const twin = document.createElement('button');
  twin.type = 'button';
  twin.classList.toggle('black-key', part.kind === 'key' && part.black);
  twin.classList.toggle('switch', part.kind === 'button' && !part.latches);
  let ownClickUntil = 0;

  const tap = (): void => {
    pointer.touch('tap', part);
    pointer.release('tap');
  };
  /** Where the style sheet lets a swipe scroll the page, only a finger that lifts in place is a press. */
  const mayBeSwipe = (event: PointerEvent): boolean =>
    event.pointerType === 'touch' && getComputedStyle(twin).touchAction !== 'none';

  twin.addEventListener('pointerdown', (event) => {
    // On a Mac, Control and a click open a menu, which swallows the release.
    if (event.button !== 0 || event.ctrlKey) return;
    // Playing by pointer leaves nothing focused, so that Space does what the panel says it does.
    if (document.activeElement !== twin && document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (!mayBeSwipe(event)) pointer.touch(holderOf(event), part);
  });
  twin.addEventListener('mousedown', (event) => event.preventDefault());
  twin.addEventListener('contextmenu', (event) => event.preventDefault());
  twin.addEventListener('pointerup', (event) => {
    if (mayBeSwipe(event)) tap();
    ownClickUntil = event.timeStamp + CLICK_DELAY_MS;
  });
  // Some screen readers send a click alone, and some send pointer events before it.
  twin.addEventListener('click', (event) => {
    if (event.timeStamp > ownClickUntil) tap();
    ownClickUntil = 0;
  });
  return twin;
}
