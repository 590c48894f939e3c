/** Draws `LineMarks` in CodeMirror: a gutter of addresses and breakpoints, and tinted lines. */
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from '@codemirror/view';
import { hex } from '../../../emulator/base/hex.ts';
import { type LineMarks, NO_MARKS } from './line-marks.ts';

export const setMarks = StateEffect.define<LineMarks>();

const marksField = StateField.define<LineMarks>({
  create: () => NO_MARKS,
  // They go in the very transaction that makes them untrue.
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? NO_MARKS : marks),
});

/** Takes a position in the line. */
export const markLineToEdit = StateEffect.define<number>();

const LINE_TO_EDIT = Decoration.line({ class: 'line-to-edit' });

/** Unlike the others, this mark moves with the text. */
const lineToEdit = StateField.define<number | null>({
  create: () => null,
  update: (position, { effects, changes }) =>
    effects.find((effect) => effect.is(markLineToEdit))?.value ?? (position === null ? null : changes.mapPos(position)),
  provide: (field) =>
    EditorView.decorations.compute([field, 'doc'], (state) => {
      const position = state.field(field);
      return Decoration.set(position === null ? [] : LINE_TO_EDIT.range(state.doc.lineAt(position).from));
    }),
});

class AddressMarker extends GutterMarker {
  constructor(
    private readonly text: string,
    override readonly elementClass: string,
  ) {
    super();
  }

  override eq(other: AddressMarker): boolean {
    return other.text === this.text && other.elementClass === this.elementClass;
  }

  override toDOM(): Node {
    return document.createTextNode(this.text);
  }
}

function addressMarkers(state: EditorState): RangeSet<GutterMarker> {
  const { addresses, breakpoints, current } = state.field(marksField);
  const markers = addresses.map(([line, address]) => {
    const kind = breakpoints.find((breakpoint) => breakpoint.line === line)?.kind;
    const classes = ['address', kind && `breakpoint-${kind}`, line === current && 'at-pc'];
    return new AddressMarker(hex(address, 4), classes.filter(Boolean).join(' ')).range(state.doc.line(line).from);
  });
  return RangeSet.of(markers, true);
}

function tints(state: EditorState): DecorationSet {
  const { box, current, patched } = state.field(marksField);
  const inBox = box ? Array.from({ length: box[1] - box[0] + 1 }, (_, offset) => box[0] + offset) : [];
  const tint = (lines: readonly number[], attributes: Record<string, string>): ReturnType<Decoration['range']>[] =>
    lines.map((line) => Decoration.line({ attributes }).range(state.doc.line(line).from));
  return Decoration.set(
    [
      ...tint(inBox, { class: 'in-box' }),
      ...tint(current === null ? [] : [current], { class: 'current-line', 'aria-current': 'step' }),
      ...tint(patched, { class: 'patched', title: 'These bytes have been patched. See the disassembly.' }),
    ],
    true,
  );
}

export function lineMarks(onGutterClick: (line: number) => void): Extension {
  return [
    marksField,
    lineToEdit,
    EditorView.decorations.compute([marksField], tints),
    gutter({
      class: 'address-gutter',
      markers: ({ state }) => addressMarkers(state),
      renderEmptyElements: true,
      domEventHandlers: {
        mousedown({ state }, { from }, event): boolean {
          if ((event as MouseEvent).button === 0) onGutterClick(state.doc.lineAt(from).number);
          return true;
        },
      },
    }),
  ];
}
