import type { JSX } from 'preact';
import type { Autosave } from '../storage/autosave.ts';
import { Button } from '../ui/controls.tsx';
import { messageOf, showNotice, showProblem } from '../ui/page.tsx';
import { useStore, useWindowEvent } from '../ui/store.ts';
import { takeUndoKey } from '../ui/undo-key.ts';

export function moveAndTell(autosave: Autosave, way: 'undo' | 'redo'): Promise<void> {
  return autosave.move(way).then(showNotice, (error) => showProblem(messageOf(error)));
}

/** Undo and Redo for the instrument's memory, with the usual keys. */
export function UndoButtons({ autosave }: { autosave: Autosave }): JSX.Element {
  const [canUndo, canRedo] = useStore(autosave.changes, (history) => [
    history.canMove('undo'),
    history.canMove('redo'),
  ]);
  const move = (way: 'undo' | 'redo'): Promise<void> => moveAndTell(autosave, way);
  useWindowEvent('keydown', (event) => {
    const way = takeUndoKey(event);
    if (way) move(way);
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
