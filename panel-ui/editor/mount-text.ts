/** The editor of an instrument's text. It shows what the machine holds until something is typed, and sends that as a file. */
import { InputError, TextPlace } from '../../emulator/base/input-error.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { TextEditor } from '../instruments/common/editors.ts';
import { create, download, setText } from '../page/dom.ts';
import './editor.css';

/** So that a word is not judged while it is being typed. */
const TYPING_PAUSE_MS = 400;
const MAX_CHARACTERS = 16_000;
const IN_MEMORY = 'What is in memory';
const TYPED = 'What you typed';

/** Puts the caret on a fault. */
function pointAt(field: HTMLTextAreaElement, { line, column }: TextPlace): void {
  const lines = field.value.split('\n');
  const start = [...lines.slice(0, line - 1), [...lines[line - 1]].slice(0, column - 1).join('')].join('\n').length;
  field.focus();
  field.setSelectionRange(start, start + (/^\S*/.exec(field.value.slice(start))?.[0].length ?? 0));
}

function cribOf({ cheatSheet }: TextEditor): HTMLElement {
  const rows = cheatSheet.flatMap(([typed, meaning]) => [create('dt', {}, typed), create('dd', {}, meaning)]);
  return create('dl', { className: 'crib' }, ...rows);
}

/** @param examples Texts by file name. One may have a scenario of the same name to play it. */
export function mountTextEditor(
  container: HTMLElement,
  editor: TextEditor,
  examples: Readonly<Record<string, string>>,
  machine: MachineClient,
): void {
  const { title, extension, placeholder } = editor;
  const names = Object.keys(examples).flatMap((file) =>
    file.endsWith(extension) ? file.slice(0, -extension.length) : [],
  );
  const titleOf = (name: string): string => /^title: *([^(\n]+)/.exec(examples[name + extension])?.[1] ?? name;
  const source = create('select', { ariaLabel: 'What to show' }, new Option(IN_MEMORY), new Option(TYPED));
  source.append(...names.map((name) => new Option(titleOf(name), name)));
  const field = create('textarea', {
    ariaLabel: title,
    placeholder,
    maxLength: MAX_CHARACTERS,
    spellcheck: false,
    autocapitalize: 'off',
  });
  const status = create('p', { role: 'status' });
  const player = create('button', { type: 'button' });
  const saver = create('button', { type: 'button', className: 'primary' }, `Save as ${extension}`);
  let typed = '';
  let fault: InputError | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const stem = (): string => (names.includes(source.value) ? source.value : 'untitled');
  const melody = (): string | undefined => examples[`${source.value}.play`];
  const isEmpty = (): boolean => field.value.trim() === '';
  const file = (): File => new File([field.value], stem() + extension, { type: 'text/plain' });

  const check = (): void => {
    fault = undefined;
    try {
      setText(status, isEmpty() ? 'Type here, or choose a tune above.' : editor.summary(field.value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error;
      setText(status, `Not loaded: ${error.place === null ? '' : `${error.place}: `}${error.reason}`);
    }
    status.classList.toggle('faulty', fault !== undefined);
    field.ariaInvalid = String(fault !== undefined);
    setText(player, melody() === undefined ? 'Hear it' : 'Hear it with its melody');
    for (const button of [player, saver]) button.disabled = isEmpty();
  };

  const load = (): void => {
    clearTimeout(pause);
    pause = undefined;
    check();
    if (!fault && !isEmpty() && source.value !== IN_MEMORY) machine.api.playFile(file());
  };

  field.addEventListener('input', () => {
    [typed, source.value] = [field.value, TYPED];
    clearTimeout(pause);
    pause = setTimeout(load, TYPING_PAUSE_MS);
  });
  // Or the load would come after the next click, and stop what that had started.
  field.addEventListener('blur', () => pause !== undefined && load());
  source.addEventListener('change', () => {
    field.value = source.value === TYPED ? typed : (examples[source.value + extension] ?? '');
    load();
  });
  player.addEventListener('click', () => {
    if (fault?.place instanceof TextPlace) pointAt(field, fault.place);
    if (fault) return;
    machine.api.playFile(new File([editor.scenarioFor(field.value, melody())], `${stem()}.play`));
  });
  saver.addEventListener('click', () => download(file()));
  machine.on('snapshot', ({ snapshot: { outputs } }) => {
    if (!outputs.viewState || container.hidden || source.value !== IN_MEMORY) return;
    const text = editor.textIn(outputs.viewState);
    if (text === field.value) return;
    field.value = text;
    check();
  });

  check();
  container.ariaLabel = title;
  container.append(
    create('div', { className: 'actions' }, create('h2', {}, title), source),
    field,
    status,
    create('div', { className: 'actions' }, player, saver),
    cribOf(editor),
  );
}
