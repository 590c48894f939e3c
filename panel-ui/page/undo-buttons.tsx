import type { JSX } from 'preact';
import type { Autosave } from '../storage/autosave.ts';
import { Button } from '../ui/controls.tsx';
import { messageOf, showProblem } from '../ui/page.tsx';
import { useStore, useWindowEvent } from '../ui/store.ts';

/** These have an undo of their own, for their text. */
const TEXT_FIELDS = 'textarea, [contenteditable], input:is([type=text], [type=number], [type=search], :not([type]))';

/** Undo and Redo for the instrument's memory, with the usual keys. */
export function UndoButtons({ autosave }: { autosave: Autosave }): JSX.Element {
  const [canUndo, canRedo] = useStore(autosave.changes, (history) => [
    history.canMove('undo'),
    history.canMove('redo'),
  ]);
  const move = (way: 'undo' | 'redo'): Promise<void> =>
    autosave.move(way).catch((error) => showProblem(messageOf(error)));
  useWindowEvent('keydown', (event) => {
    const { ctrlKey, metaKey, altKey, shiftKey, target } = event;
    // By the letter on the key, or by its position where the layout has no Latin letters.
    const key = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    const isTyping = target instanceof Element && target.closest(TEXT_FIELDS) !== null;
    if (!(ctrlKey || metaKey) || altKey || isTyping || !(key === 'z' || (key === 'y' && ctrlKey))) return;
    event.preventDefault();
    move(key === 'z' && !shiftKey ? 'undo' : 'redo');
  });
  return (
    <div id="undo-buttons">
      <Button
        id="undo"
        title="Undo the last change to the memory (Ctrl+Z)"
        disabled={!canUndo}
        onPress={(): Promise<void> => move('undo')}
      >
        Undo
      </Button>
      <Button id="redo" title="Redo it (Ctrl+Shift+Z)" disabled={!canRedo} onPress={(): Promise<void> => move('redo')}>
        Redo
      </Button>
    </div>
  );
}
