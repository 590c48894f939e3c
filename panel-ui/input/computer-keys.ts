import type { Shortcut } from '../instruments/common/panel.ts';
import type { PointerInput, Pressable } from './pointer-input.ts';

const TAKES_TEXT =
  'textarea, select:not(.accessible-control), [contenteditable], input:not([type=range], [type=radio], [type=checkbox])';
/** A knob that has the focus only because it was just dragged does not keep Space from the instrument. */
const TAKES_SPACE = 'button, summary, a[href], input:not(.grabbed), select:not(.grabbed)';
const TAKES_ARROWS = 'input:not(.grabbed), select:not(.grabbed)';
const PICKERS = 'select, input[type=radio], input[type=checkbox]';
const ACTIVATING_KEYS = ['Space', 'Enter', 'NumpadEnter'];

function targetOf(event: KeyboardEvent): HTMLElement {
  const { target } = event;
  // `returnKeysAfterPicking` may have taken the focus from it.
  return target instanceof HTMLElement && (target === document.activeElement || !target.matches(PICKERS))
    ? target
    : document.body;
}

/** False for a key that is the browser's, is being typed, or has been dealt with. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey, defaultPrevented } = event;
  return !(ctrlKey || metaKey || altKey || defaultPrevented || targetOf(event).closest(TAKES_TEXT));
}

export function isShortcut(event: KeyboardEvent, shortcut: Shortcut | undefined): boolean {
  return shortcut?.code === event.code && (shortcut.shift ?? false) === event.shiftKey;
}

/** The numeric keypad's digits do what those of the top row do. */
function isKeypadFor(event: KeyboardEvent, shortcut: Shortcut | undefined): boolean {
  return event.code === `Numpad${event.key}` && shortcut?.code === `Digit${event.key}` && !shortcut.shift;
}

/** A list or an option that was picked by pointer gives up the focus at the next letter or digit, which then plays. */
function returnKeysAfterPicking(): void {
  let wasPicked = false;
  addEventListener(
    'pointerdown',
    () => {
      wasPicked = true;
    },
    { capture: true },
  );
  const onKey = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Tab') wasPicked = false;
    // Behind a dialog there is nothing to play.
    const isPicker = target instanceof HTMLElement && target.matches(PICKERS) && !target.closest('dialog');
    if (wasPicked && isPicker && key.length === 1) target.blur();
  };
  addEventListener('keydown', onKey, { capture: true });
}

/** Plays the panel from the computer's keyboard, by the position of the keys. */
export function listenToKeys(parts: readonly Pressable[], pointer: PointerInput): void {
  const pressed = new Set<string>();
  returnKeysAfterPicking();

  addEventListener('keydown', (event) => {
    // macOS reports no key's release while Command is down.
    if (event.key === 'Meta') for (const code of pressed) pointer.cancel(code);
    if (!isFreeKey(event)) return;

    const target = targetOf(event);
    if (event.code.startsWith('Arrow') && target.matches(TAKES_ARROWS)) return;
    const isActivating = ACTIVATING_KEYS.includes(event.code) && target.matches(TAKES_SPACE);
    const part = parts.find(({ name, shortcut }) =>
      isActivating ? target.dataset.control === name : isShortcut(event, shortcut) || isKeypadFor(event, shortcut),
    );
    if (part === undefined) return;
    event.preventDefault();
    if (event.repeat) return;
    pressed.add(event.code);
    // A latch that frees itself works from its key too: first that key, then the other.
    if (isActivating || ('freedBy' in part && part.freedBy)) pointer.touch(event.code, part);
    else pointer.hold(event.code, part);
  });

  addEventListener(
    'keyup',
    (event) => {
      if (!pressed.delete(event.code)) return;
      // Or a focused button would be clicked as well.
      event.preventDefault();
      pointer.release(event.code);
    },
    { capture: true },
  );
}
