/** These have an undo of their own, for their text. */
const TEXT_FIELDS = 'textarea, [contenteditable], input:is([type=text], [type=number], [type=search], :not([type]))';

/** If this key means Undo or Redo, it is kept from the browser, which would undo the typing in some other field. */
export function takeUndoKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const { ctrlKey, metaKey, altKey, shiftKey, target } = event;
  // By the letter on the key, or by its position where the layout has no Latin letters.
  const key = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  const isTyping = target instanceof Element && target.closest(TEXT_FIELDS) !== null;
  if (!(ctrlKey || metaKey) || altKey || isTyping || !(key === 'z' || (key === 'y' && ctrlKey))) return undefined;
  event.preventDefault();
  return key === 'z' && !shiftKey ? 'undo' : 'redo';
}
