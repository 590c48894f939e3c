/** Reads a drawing back from its SVG and lists what is wrong with it. It knows nothing of how it was laid out. */
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { arrowId, arrowsOf, type Figure, RETURN } from '../../../../emulator/flowchart/chart.ts';
import { textWidth } from '../../../../emulator/flowchart/drawing/text.ts';

type Point = [x: number, y: number];
/** Convex. A line is one with two corners. */
type Polygon = Point[];

/** Of a 13-pixel Arial: its brackets above the baseline and its tails below. */
const [ASCENT, DESCENT] = [10, 3];

export function withClass(parent: XmlElement, name: string): XmlElement[] {
  return parent.children
    .filter((child) => child instanceof XmlElement)
    .flatMap((child) => (child.attributes.class?.split(' ').includes(name) ? child : withClass(child, name)));
}

export function readSvg(svg: string) {
  return parseXml(svg).root as XmlElement;
}

function pointsIn(text: string) {
  return [...text.matchAll(/(-?[\d.]+)[ ,](-?[\d.]+)/g)].map(([, x, y]): Point => [+x, +y]);
}

function rectangle(x: number, y: number, width: number, height: number): Polygon {
  return pointsIn(`${x},${y} ${x + width},${y} ${x + width},${y + height} ${x},${y + height}`);
}

function outlineOf(group: XmlElement) {
  const { points, x, y, width, height } = withClass(group, 'shape')[0].attributes;
  return points ? pointsIn(points) : rectangle(+x, +y, +width, +height);
}

function areaOf({ attributes, text }: XmlElement) {
  const width = textWidth(attributes.class === 'count' ? '12.3M' : text);
  const shift = { start: 0, middle: width / 2, end: width }[attributes['text-anchor']] ?? Number.NaN;
  return rectangle(+attributes.x - shift, +attributes.y - ASCENT, width, ASCENT + DESCENT);
}

function sidesOf(points: Point[]) {
  return points.slice(1).map((point, index): Polygon => [points[index], point]);
}

/** How far two polygons reach into each other: 0 where they touch, less where they are apart. */
function depth(a: Polygon, b: Polygon) {
  let least = Math.min(depthAlong(a, b, 1, 0), depthAlong(a, b, 0, 1));
  if (least < 0) return least;
  for (const [[x0, y0], [x1, y1]] of [a, b].flatMap((polygon) => sidesOf([...polygon, polygon[0]]))) {
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length > 0) least = Math.min(least, depthAlong(a, b, (y0 - y1) / length, (x1 - x0) / length));
  }
  return Math.abs(least) < 1e-6 ? 0 : least;
}

function depthAlong(a: Polygon, b: Polygon, across: number, down: number) {
  const [onA, onB] = [a, b].map((polygon) => polygon.map(([x, y]) => x * across + y * down));
  return Math.min(Math.max(...onA) - Math.min(...onB), Math.max(...onB) - Math.min(...onA));
}

function pairs<T>(items: T[]) {
  return items.flatMap((a, index) => items.slice(0, index).map((b) => [a, b]));
}

export function inspect(svg: string, figure: Figure) {
  const root = readSvg(svg);
  const faults: string[] = [];
  const nodes = ['box', 'terminal', 'connector']
    .flatMap((name) => withClass(root, name))
    .map((group) => ({
      name:
        group.attributes['data-step'] ??
        withClass(group, 'caption')
          .map(({ text }) => text)
          .join(' '),
      area: outlineOf(group),
      captions: withClass(group, 'caption'),
    }));
  const labels = ['step', 'answer', 'count', 'meaning']
    .flatMap((name) => withClass(root, name))
    .map((label) => ({ name: `${label.attributes.class} "${label.text}"`, area: areaOf(label) }));
  const things = [...nodes, ...labels];
  const linesIn = (group: XmlElement) =>
    withClass(group, 'line')[0]
      .attributes.d.split('M')
      .flatMap((part) => sidesOf(pointsIn(part)));
  const ink = linesIn(withClass(root, 'ink')[0]);
  const [left, top, width, height] = root.attributes.viewBox.split(' ').map(Number);
  const isWithin = (inner: Polygon, outer: Polygon) => inner.every((corner) => depth([corner], outer) > 0);

  for (const { name, area } of [...things, ...ink.map((line) => ({ name: `line ${line}`, area: line }))]) {
    if (!isWithin(area, rectangle(left, top, width, height))) faults.push(`${name} is off the paper`);
  }
  for (const [a, b] of pairs(things)) if (depth(a.area, b.area) >= 0) faults.push(`${a.name} overlaps ${b.name}`);
  for (const { name, area, captions } of nodes) {
    if (!captions.every((line) => isWithin(areaOf(line), area))) faults.push(`the caption of ${name} sticks out`);
  }
  for (const line of ink) {
    if (line[0][0] !== line[1][0] && line[0][1] !== line[1][1]) faults.push(`line ${line} is slanted`);
    for (const { name, area } of things) if (depth(line, area) > 0) faults.push(`a line runs through ${name}`);
  }

  const drawn = new Map(withClass(root, 'arrow').map((group) => [group.attributes['data-arrow'], group]));
  const nodeAt = (point: Point) => nodes.find(({ area }) => depth([point], area) === 0)?.name;
  const arrows = figure.boxes.flatMap(arrowsOf).flatMap((arrow) => {
    const id = arrowId(arrow);
    const group = drawn.get(id);
    if (group === undefined) {
      faults.push(`${id} is missing`);
      return [];
    }
    const lines = linesIn(group);
    const [start, end] = [lines[0][0], lines[lines.length - 1][1]];
    const staysHere = arrow.to === RETURN || figure.boxes.some(({ step }) => step === arrow.to);
    const endsWell = staysHere ? nodeAt(end) === arrow.to : nodeAt(end)?.startsWith(`to ${arrow.to},`);
    if (nodeAt(start) !== arrow.from || !endsWell) faults.push(`${id} runs from ${nodeAt(start)} to ${nodeAt(end)}`);
    if (!lines.every((line) => ink.some((inked) => line.every((point) => depth([point], inked) === 0)))) {
      faults.push(`${id} is not all in ink`);
    }
    const answer = withClass(group, 'answer')[0]?.text ?? 'next';
    if (answer !== arrow.label) faults.push(`${id} is labelled ${answer}`);
    return { id, lines, end: String(end) };
  });

  let crossings = 0;
  for (const [a, b] of pairs(arrows).filter(([one, other]) => one.end !== other.end)) {
    for (const one of a.lines) {
      for (const other of b.lines.filter((line) => depth(one, line) >= 0)) {
        if (depth(one, other) > 0) crossings++;
        else faults.push(`${a.id} runs into ${b.id}`);
      }
    }
  }
  return { faults, crossings, width };
}
