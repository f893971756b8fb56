import { expect } from 'chai';
import { fromDot, fromJflap, fromJson } from 'finitary';
import {
  download,
  drop,
  field,
  matches,
  press,
  settled,
  site,
  stringsOver,
  texts,
} from './browser.js';

const ABB = '(a|b)*(abb|babb)';
const explore = (settings) => site.open({ view: 'explore', pattern: ABB, ...settings });
const status = async (page) => (await texts(page, '.status:visible'))[0];
const choose = (page, name) => page.getByRole('radio', { name }).check();

/** The colour of each state, by its name. */
async function colours(page) {
  await settled(page);
  const read = (nodes) => nodes.map((it) => [it.textContent, it.firstChild.getAttribute('fill')]);
  return Object.fromEntries(await page.locator('.node[data-id^=node-]').evaluateAll(read));
}

describe('Explore', () => {
  it('draws each stage with the states that it counts', async () => {
    // The third symbol from the end is an a: the DFA must remember three symbols.
    const page = await explore({ pattern: '[ab]*a[ab]{2}' });
    for (const [stage, size] of [
      [/^NFA/, 4],
      [/^DFA/, 8],
      [/^Minimal/, 8],
    ]) {
      await choose(page, stage);
      expect(await texts(page, '.node text')).to.have.length(size);
      expect(await texts(page, 'label:has(:checked) small')).to.deep.equal([`${size} states`]);
    }
  });

  it('gives a state one colour with its equivalents and its minimal state', async () => {
    const page = await explore({ stage: 'dfa' });
    const colourAfter = async (word) => {
      await field(page, 'Word').fill(word);
      return (await colours(page))[(await texts(page, '.node.lit'))[0]];
    };
    const inStage = async () => {
      const seen = [];
      for (const word of ['', 'b', 'a', 'ab', 'abb']) seen.push(await colourAfter(word));
      return seen;
    };
    const inDfa = await inStage();
    expect(inDfa[0]).to.equal(inDfa[1]);
    expect(new Set(inDfa).size).to.equal(4);
    await choose(page, /^Minimal/);
    expect(await inStage()).to.deep.equal(inDfa);
    await page.getByRole('combobox', { name: 'Colour' }).selectOption('none');
    expect(new Set(Object.values(await colours(page)))).to.deep.equal(new Set(['none']));
  });

  it('steps and plays a word', async () => {
    const page = await explore({ pattern: 'ab+', word: 'ab' });
    expect(await status(page)).to.match(/Accepted$/);
    await press(page, 'Start');
    expect(await texts(page, '.lit')).to.deep.equal(['0']);
    await press(page, 'Step');
    expect(await texts(page, '.lit')).to.have.members(['1', 'a']);
    await press(page, 'Play');
    await page.getByText('Accepted').waitFor();
    expect(await texts(page, '.lit')).to.have.members(['2', 'b']);
    await field(page, 'Word').fill('a');
    expect(await status(page)).to.equal('Read 1 symbolRejected');
    await field(page, 'Word').fill('axb');
    expect(await status(page)).to.equal('No transition on symbol 2Rejected');
    await field(page, 'Word').fill('a'.repeat(501));
    expect(await status(page)).to.include('500 symbols at most');
  });

  it('follows epsilon moves and tokens through the NFA of a file', async () => {
    const page = await explore({ stage: 'nfa', word: 'open' });
    const dot = `digraph { s [shape=point]; r [shape=doublecircle]; s -> p;
      p -> q [label=open]; q -> r [label="ε"]; r -> p [label=close] }`;
    await drop(page, 'Pattern', 'door.dot', dot);
    expect(await texts(page, '.lit')).to.have.members(['q', 'r', 'open', 'ε']);
    await field(page, 'Word').fill('open close, open');
    expect(await status(page)).to.equal('Read 3 symbolsAccepted');
  });

  it('eliminates states in any order, down to a pattern for the language', async () => {
    const page = await explore({ stage: 'regex' });
    await page.locator('[data-id=node-2]').click();
    expect(await texts(page, '.node text')).to.have.members(['start', 'end', '0', '1', '3']);
    await press(page, 'Eliminate');
    await press(page, 'Undo');
    expect(await status(page)).to.equal('3 states to go');
    for (let i = 0; i < 3; i++) await press(page, 'Eliminate');
    const [pattern] = await texts(page, '.printed code');
    for (const word of stringsOver('ab', 7)) {
      expect(matches(pattern, word), word).to.equal(word.endsWith('abb'));
    }
    await field(page, 'Pattern').fill('abcd');
    expect(await status(page)).to.equal('5 states to go');
  });

  it('pans and zooms by pointer and keyboard', async () => {
    const page = await explore();
    const state = page.locator('[data-id=node-1] ellipse');
    const frame = page.getByRole('img', { name: /automaton/ });
    await frame.hover();
    const [start, { x, y, width, height }] = [await state.boundingBox(), await frame.boundingBox()];
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 30, y + height / 2);
    await page.mouse.up();
    expect((await state.boundingBox()).x).to.be.closeTo(start.x + 30, 1);
    await page.keyboard.press('+');
    expect((await state.boundingBox()).width).to.be.closeTo(start.width * 1.3, 1);
    await page.keyboard.press('0');
    await page.keyboard.press('ArrowRight');
    expect((await state.boundingBox()).x).to.be.closeTo(start.x - 48, 1);
  });

  it('downloads files that read back as the language', async () => {
    const page = await explore();
    const readers = { DOT: fromDot, JSON: fromJson, JFLAP: fromJflap };
    for (const [format, read] of Object.entries(readers)) {
      const automaton = read(await download(page, format));
      for (const word of stringsOver('ab', 5)) {
        expect(automaton.accepts(word), `${format} ${word}`).to.equal(word.endsWith('abb'));
      }
    }
    expect((await download(page, 'SVG')).match(/id="node&#45;\d|id="node-\d/g)).to.have.length(4);
  });

  it('runs and saves an automaton that is too large to draw', async () => {
    const page = await explore({ pattern: 'a{300}', word: 'a'.repeat(300) });
    expect((await texts(page, '.picture .limit'))[0]).to.include('301 states');
    expect(await status(page)).to.match(/Accepted$/);
    expect(fromDot(await download(page, 'DOT')).size).to.equal(301);
  });

  it('reports a blow-up, and goes on', async () => {
    const page = await explore({ pattern: '[ab]*a[ab]{40}' });
    expect((await texts(page, '.limit'))[0]).to.include('more than 100,000 states');
    await choose(page, /^NFA/);
    expect(await texts(page, '.node text')).to.have.length(42);
  });

  it('shows a small minimal DFA even where the subset construction blows up', async () => {
    const page = await explore({ pattern: '[ab]*a[ab]{0,30}' });
    const [, dfa, minimal] = await texts(page, '.stages small');
    // It counts the symbols since the last a, from 0 to 30, or else waits for an a.
    expect([dfa, minimal]).to.deep.equal(['past the limit', '32 states']);
    expect(await texts(page, '.node text')).to.have.length(32);
  });

  it('ends a busy worker at the next keystroke', async () => {
    const page = await explore();
    const [worker] = page.workers();
    // No input is slow on every machine, so the worker's next job is made endless.
    await worker.evaluate(() =>
      globalThis.addEventListener('message', () => {
        for (;;);
      }),
    );
    await field(page, 'Pattern').fill('abc');
    await Promise.all([worker.waitForEvent('close'), field(page, 'Pattern').press('d')]);
    expect(await texts(page, '.edge text')).to.deep.equal(['a', 'b', 'c', 'd']);
  });
});
