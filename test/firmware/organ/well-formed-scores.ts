/**
 * Random scores, each with what it should play. A score is made as a tree and written out by recursion, as a copyist
 * would: there are no use bits, addresses or searches here. The rules are those of the patent's walk through Fig. 9.
 */
import fc from 'fast-check';

export const FADE_PASSES = 2;

const sound = fc.record({
  kind: fc.constant('sound'),
  notes: fc.constantFrom(1, 1, 1, 3, 0),
  beats: fc.constantFrom(1, 1, 1, 1, 2, 5),
});
const listOf = (item, maxLength: number) => fc.array(item, { minLength: 1, maxLength });

function passage(depth: number) {
  if (depth === 0) return listOf(sound, 2);
  const body = passage(depth - 1);
  const repeat = fc.record({ kind: fc.constant('repeat'), body });
  const endings = fc.record({ kind: fc.constant('endings'), body, first: listOf(sound, 2), second: listOf(sound, 1) });
  return listOf(fc.oneof(sound, sound, repeat, endings), 3);
}

/** Every sound as it stands on the page, and whether it is under a first ending's bracket. */
function soundsOf(blocks, isInFirst = false) {
  return blocks.flatMap((block) =>
    block.kind === 'sound'
      ? [{ block, isInFirst }]
      : [...soundsOf(block.body), ...soundsOf(block.first ?? [], true), ...soundsOf(block.second ?? [])],
  );
}

function written(blocks): string {
  const words = blocks.map((block) => {
    if (block.kind === 'sound') {
      return `${block.before ?? ''} ${block.notes > 0 ? `[${block.keys.join(' ')}]` : 'N.C.'}:${block.beats} ${block.after ?? ''}`;
    }
    const opening = `${block.isFromTheTop ? '' : '|:'} ${written(block.body)}`;
    return block.kind === 'repeat'
      ? `${opening} :|`
      : `${opening} [1 ${written(block.first)} :| [2 ${written(block.second)}`;
  });
  return words.join(' ');
}

/** A passage that has been played before takes no repeats, and no first ending but the one that holds the way out. */
function again(blocks, exit = undefined) {
  return blocks.flatMap((block) =>
    block.kind === 'sound'
      ? [block]
      : [...again(block.body, exit), ...(block.first?.includes(exit) ? block.first : []), ...(block.second ?? [])],
  );
}

function firstTime(blocks) {
  return blocks.flatMap((block) =>
    block.kind === 'sound'
      ? [block]
      : [...firstTime(block.body), ...(block.first ?? []), ...again(block.body), ...(block.second ?? [])],
  );
}

function compose(plan) {
  const { metre, main, back, leave, coda, close, round, segnoAt, exitAt, isFromTheTop } = JSON.parse(
    JSON.stringify(plan),
  );
  for (const [index, { block }] of soundsOf([...main, ...coda, ...round]).entries()) {
    block.keys = [0, 4, 7].slice(0, block.notes).map((step) => 24 + (index % 80) + step);
  }
  main[0].isFromTheTop = isFromTheTop;
  const played = firstTime(main);
  let hasEnded = false;
  let rest = '';

  if (back !== undefined) {
    const page = soundsOf(main);
    const starts = page.filter(({ isInFirst }) => !isInFirst);
    const start = back === 'D.S.' ? starts[segnoAt % starts.length] : page[0];
    const exits = page.slice(page.indexOf(start));
    const exit = leave === undefined ? undefined : exits[exitAt % exits.length].block;
    if (back === 'D.S.') start.block.before = 'Segno';
    if (exit) exit.after = leave;

    const second = again(main, exit);
    played.push(...second.slice(second.indexOf(start.block), exit && second.indexOf(exit) + 1));
    hasEnded = leave === 'Fine';
    rest = `${back} ${leave === 'To Coda' ? 'Coda' : ''} ${written(coda)}`;
    if (!hasEnded) played.push(...firstTime(coda));
  }

  const goesRound = close === 'fade' && !hasEnded;
  if (goesRound) played.push(...firstTime(round), ...Array(FADE_PASSES).fill(again(round)).flat());
  // What follows a final bar must not be heard.
  const end = { fade: `|: ${written(round)} Repeat and fade`, final: `|] ${written(round)}`, none: '' }[close];
  return {
    text: `${metre}/4 ${written(main)} ${rest} ${end}`,
    metre,
    goesRound,
    beats: played.flatMap(({ keys, beats }) => Array(beats).fill(keys)),
    size: soundsOf([...main, ...coda, ...round]).length,
  };
}

export const wellFormedScores = fc
  .record({
    metre: fc.constantFrom(4, 3, 2),
    main: passage(3),
    isFromTheTop: fc.boolean(),
    back: fc.constantFrom('D.S.', 'D.S.', 'D.C.', undefined),
    leave: fc.constantFrom('To Coda', 'To Coda', 'Fine', undefined),
    segnoAt: fc.nat(30),
    exitAt: fc.nat(30),
    coda: passage(1),
    close: fc.constantFrom('none', 'final', 'fade'),
    // It ends on a sound, since a `:|` beside "Repeat and fade" would be read as part of it.
    round: fc.tuple(passage(1), sound).map(([blocks, last]) => [...blocks, last]),
  })
  .map(compose)
  .filter(({ size, beats }) => size <= 36 && beats.length <= 70);
