import { defaultKeymap, history, historyKeymap, indentLess, indentMore, isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { countColumn, EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  hoverTooltip,
  type KeyBinding,
  keymap,
  lineNumbers,
  type Tooltip,
  type TooltipView,
} from '@codemirror/view';
import type { NameMeaning } from '../../../emulator/debug/inspect/names.ts';
import type { Problem } from '../../../emulator/z80/assembler/assemble.ts';
import { lineMarks, markLineToEdit, setMarks } from './editor-marks.ts';
import type { LineMarks } from './line-marks.ts';
import { z80Language } from './z80-language.ts';

/** What the editor leaves to the view. */
export interface EditorHost {
  setText(text: string): void;
  toggleBreakpoint(line: number): void;
  runTo(line: number): void;
  assembleAndRun(): void;
  describe(name: string): Promise<NameMeaning | null>;
  sayValue(name: string): void;
  goToDefinition(name: string): void;
}

/** Lines this near the edge count as out of sight. */
const SCROLL_MARGIN = 24;
const TAB_SIZE = 8;

/** One CodeMirror for all the files. Each keeps its own cursor, scrolling and undo history. */
export class Editor {
  private readonly view: EditorView;
  private readonly others = new Map<string, { state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }>();
  private file = '';
  private marks = '';
  /** Where PC has put the cursor. */
  private followed: number | undefined;
  private isTakingText = false;

  constructor(
    parent: HTMLElement,
    private readonly host: () => EditorHost,
  ) {
    this.view = new EditorView({ parent });
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /** A text that differs from the editor's replaces it, as a step that can be undone. */
  show(file: string, text: string, marks: LineMarks): void {
    const { view } = this;
    if (file !== this.file) {
      this.others.set(this.file, { state: view.state, scroll: view.scrollSnapshot() });
      const earlier = this.others.get(file);
      view.setState(earlier?.state ?? EditorState.create({ doc: text, extensions: this.extensions(file) }));
      view.dispatch({ effects: earlier?.scroll ?? EditorView.scrollIntoView(0) });
      this.file = file;
      this.marks = '';
    }
    if (text !== view.state.doc.toString()) this.takeText(text);
    const key = JSON.stringify(marks);
    if (key !== this.marks) view.dispatch({ effects: setMarks.of(marks) });
    this.marks = key;
  }

  showProblems(problems: readonly Problem[], severity: Diagnostic['severity']): void {
    const { state } = this.view;
    const diagnostics = problems.map(({ line, reason }): Diagnostic => {
      const { to, text } = state.doc.line(Math.min(line, state.doc.lines));
      return { from: to - text.trimStart().length, to, severity, message: reason };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Puts the cursor on a line, and the line in the middle unless it is in sight already. */
  goTo(line: number, isMarked = false, isFollowing = false): void {
    const { view } = this;
    const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    this.followed = isFollowing ? from : undefined;
    const { scrollTop, clientHeight } = view.scrollDOM;
    const { top, bottom } = view.lineBlockAt(from);
    const isInSight = top >= scrollTop + SCROLL_MARGIN && bottom <= scrollTop + clientHeight - SCROLL_MARGIN;
    view.dispatch({
      selection: { anchor: from },
      effects: [
        EditorView.scrollIntoView(from, { y: isInSight && !isMarked ? 'nearest' : 'center' }),
        ...(isMarked ? [markLineToEdit.of(from)] : []),
      ],
    });
  }

  destroy(): void {
    this.view.destroy();
  }

  private takeText(text: string): void {
    const { view } = this;
    const { cursorLine } = this;
    this.isTakingText = true;
    view.dispatch({
      changes: changeBetween(view.state.doc.toString(), text),
      annotations: isolateHistory.of('full'),
    });
    this.isTakingText = false;
    this.goTo(cursorLine);
  }

  private extensions(file: string): Extension {
    const { host } = this;
    return [
      lineNumbers(),
      highlightActiveLineGutter(),
      lineMarks((line) => host().toggleBreakpoint(line)),
      z80Language,
      history(),
      search({ top: true }),
      EditorState.tabSize.of(TAB_SIZE),
      indentUnit.of(' '.repeat(TAB_SIZE)),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({
        'aria-label': `Source of ${file}`,
        'aria-description': 'Tab indents. Escape, then Tab, leaves the editor.',
        tabindex: '0',
      }),
      EditorView.lineWrapping,
      // CodeMirror would scroll the window too, and on a phone each step would take the flowchart out of sight.
      EditorView.scrollHandler.of((view, { head }, { y }) => {
        if (head !== this.followed || view.hasFocus) return false;
        if (y === 'center') view.scrollDOM.scrollTop = view.lineBlockAt(head).top - view.scrollDOM.clientHeight / 2;
        return true;
      }),
      nameTips((name) => host().describe(name)),
      keymap.of([
        ...this.keys(),
        ...searchKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        { key: 'Tab', run: indent, shift: indentLess },
        binding('Escape', () => this.view.contentDOM.blur()),
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view): boolean => {
          const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
          if (position !== null) host().goToDefinition(nameAt(view.state, position).name);
          return position !== null;
        },
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.marks = '';
        if (!this.isTakingText) host().setText(state.doc.toString());
      }),
    ];
  }

  private keys(): KeyBinding[] {
    const { host } = this;
    const name = (): string => nameAt(this.view.state, this.view.state.selection.main.head).name;
    return [
      binding('Mod-Enter', () => host().assembleAndRun()),
      binding('Mod-s', () => host().assembleAndRun()),
      binding('F9', () => host().toggleBreakpoint(this.cursorLine)),
      binding('F4', () => host().runTo(this.cursorLine)),
      binding('Mod-i', () => host().sayValue(name())),
      binding('Mod-b', () => host().goToDefinition(name())),
    ];
  }
}

function binding(key: string, act: () => void): KeyBinding {
  return {
    key,
    run(): boolean {
      act();
      return true;
    },
  };
}

/** Fills with spaces to the next tab stop, as the shipped files do. With a selection, it indents those lines. */
function indent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  if (!empty) return indentMore(view);
  const column = countColumn(state.sliceDoc(state.doc.lineAt(head).from, head), TAB_SIZE);
  view.dispatch(state.replaceSelection(' '.repeat(TAB_SIZE - (column % TAB_SIZE))), { userEvent: 'input' });
  return true;
}

/** Leaves out what the texts share at each end, so that a mark there stays on its line. */
function changeBetween(before: string, after: string): { from: number; to: number; insert: string } {
  const shortest = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < shortest && before[from] === after[from]) from++;
  while (from + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

const FLAG_OF_CONDITION = new Map(
  Object.entries({ z: 'zf', nz: 'zf', c: 'cf', nc: 'cf', p: 'sf', m: 'sf', pe: 'pf', po: 'pf' }),
);

/** A condition stands for its flag. In a comment, a short word in lower case is English, not a register. */
function nameAt(state: EditorState, position: number): { name: string; from: number; to: number } {
  const { from, to } = state.wordAt(position) ?? { from: position, to: position };
  const word = state.sliceDoc(from, to);
  const before = state.sliceDoc(state.doc.lineAt(from).from, from);
  if (before.includes(';')) return { name: /^[a-z]{1,3}$/.test(word) ? '' : word, from, to };
  const flag = /\b(jr|jp|call|ret)\s+$/i.test(before) ? FLAG_OF_CONDITION.get(word.toLowerCase()) : undefined;
  return { name: flag ?? word, from, to };
}

/** The value of the name under the pointer. */
function nameTips(describe: (name: string) => Promise<NameMeaning | null>): Extension {
  const tipAt = async (state: EditorState, position: number): Promise<Tooltip | null> => {
    const { name, from, to } = nameAt(state, position);
    const meaning = await describe(name);
    if (meaning === null) return null;
    const value = Object.assign(document.createElement('div'), { className: 'mono', textContent: meaning.value });
    const dom = Object.assign(document.createElement('div'), { className: 'name-tip' });
    dom.append(value, meaning.about);
    return { pos: from, end: to, above: true, create: (): TooltipView => ({ dom }) };
  };
  // A value goes stale as soon as the machine moves.
  return hoverTooltip(({ state }, position) => tipAt(state, position), { hideOnChange: true });
}
