import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { drop, field, matches, press, site, stringsOver, texts } from './browser.js';

const example = (name) => new URL(`../../examples/${name}`, import.meta.url);
const THREES = readFileSync(example('divisible-by-3.dot'));
const REGIONS = {
  onlyLeft: (left, right) => left && !right,
  both: (left, right) => left && right,
  onlyRight: (left, right) => !left && right,
};

describe('Compare', () => {
  it('is the first screen, with an example answered', async () => {
    const page = await site.open();
    expect(await texts(page, 'h3')).to.deep.equal(['They overlap']);
    expect(await texts(page, '.witness')).to.deep.equal(['"00"', '"0"', '"0."']);
  });

  it('gives relations, witnesses and patterns that RegExp agrees with', async () => {
    const page = await site.open({ view: 'compare' });
    for (const [left, right, verdict] of [
      ['(a|b)*', '(a*b*)*', 'They are equal'],
      ['a{2}', 'a+b?', 'Left is a subset of right'],
      ['[ab]*', 'b*ab*', 'Left is a superset of right'],
      ['(aa)*', 'a(aa)*', 'They are disjoint'],
      ['a[ab]*', '(?!.*aa)[ab]*b', 'They overlap'],
    ]) {
      await field(page, 'Left').fill(left);
      await field(page, 'Right').fill(right);
      expect(await texts(page, 'h3')).to.deep.equal([verdict]);
      for (const [name, holds] of Object.entries(REGIONS)) {
        const all = stringsOver('abc', 5);
        const members = all.filter((word) => holds(matches(left, word), matches(right, word)));
        const [witness, pattern] = await texts(page, `.${name} code`);
        expect(witness === undefined, name).to.equal(members.length === 0);
        if (witness === undefined) continue;
        expect(JSON.parse(witness)).to.be.oneOf(members);
        expect(JSON.parse(witness).length).to.equal(Math.min(...members.map((w) => w.length)));
        expect(all.filter((word) => matches(pattern, word))).to.deep.equal(members);
      }
    }
  });

  it('counts words, and heeds flags, the mode and a swap', async () => {
    const page = await site.open({ view: 'compare', left: 'ab', right: 'ab', rightFlags: 'i' });
    expect(await texts(page, '.region small')).to.deep.equal(['no words', '1 word', '3 words']);
    await press(page, '⇄ Swap');
    expect(await texts(page, 'h3')).to.deep.equal(['Left is a superset of right']);
    await field(page, 'Left flags').fill('');
    await field(page, 'Left').fill('ab+');
    await page.getByRole('combobox', { name: 'Matches' }).selectOption('search');
    expect(await texts(page, 'h3')).to.deep.equal(['They are equal']);
  });

  it('shows the characters of a witness that cannot be seen', async () => {
    const page = await site.open({ view: 'compare', left: '\\n\\u200b\\xa0', right: '[]' });
    expect(await texts(page, '.witness')).to.deep.equal(['"\\n\\u{200B}\\u{A0}"']);
  });

  it('points at a fault in a pattern, and puts the caret there', async () => {
    const page = await site.open({ view: 'compare', left: 'a', right: 'ab)c' });
    expect(await texts(page, '.operand.right .excerpt mark')).to.deep.equal([')']);
    expect(await page.locator('#compare .result').isVisible()).to.equal(false);
    await page.locator('.excerpt').click();
    await page.keyboard.press('Delete');
    expect(await texts(page, '.witness')).to.deep.equal(['"a"', '"abc"']);
    expect(await texts(page, '.problem')).to.deep.equal([]);
  });

  it('reads a dropped file, and a pattern over its alphabet', async () => {
    const page = await site.open({ view: 'compare', left: 'x', right: '.*' });
    await drop(page, 'Left', 'threes.dot.gz', gzipSync(THREES));
    expect(await texts(page, '.onlyRight .witness')).to.deep.equal(['"1"']);
    expect((await texts(page, '.notes'))[0]).to.match(/any character means one of .*0.*1/);
    await field(page, 'Right').fill('(0|1(01*0)*1)*');
    expect(await texts(page, 'h3')).to.deep.equal(['They are equal']);
    await press(page, 'Remove the left file');
    expect(await field(page, 'Left').inputValue()).to.equal('x');
  });

  it('does not empty a wildcard beside a file that has no symbols', async () => {
    const left = JSON.stringify({ initial: 0, accepting: [0], transitions: [] });
    const page = await site.open({ view: 'compare', left, leftFile: 'a.json', right: '.*' });
    expect(await texts(page, 'h3')).to.deep.equal(['Left is a subset of right']);
  });

  it('reads a file from the file dialog', async () => {
    const page = await site.open({ view: 'compare', left: '.*ab' });
    const dialog = page.waitForEvent('filechooser');
    await page.locator('.operand.right').getByText('Open or drop a file').click();
    const buffer = readFileSync(example('grading/ends-in-ab.jff'));
    await (await dialog).setFiles({ name: 'answer.jff', mimeType: 'text/xml', buffer });
    await page.getByText('answer.jff').first().waitFor();
    expect(await texts(page, 'h3')).to.deep.equal(['They are equal']);
  });

  it('says what is wrong with a file, and keeps the pattern', async () => {
    const page = await site.open({ view: 'compare', left: 'a', right: 'b' });
    await drop(page, 'Left', 'work.zip', 'PK\x03\x04');
    expect((await texts(page, '.problem'))[0]).to.include('work.zip: This is a zip archive');
    expect(await field(page, 'Left').inputValue()).to.equal('a');
    await drop(page, 'Right', 'cut.dot', Buffer.from('digraph {\n  é -> ;\n}', 'latin1'));
    const [text] = await texts(page, '.operand.right');
    expect(text).to.include('line 2, column 8').and.to.include('Windows-1252');
  });

  it('keeps the verdict when the pattern of a difference is past the limit', async () => {
    const page = await site.open({ view: 'compare', left: '[ab]*a[ab]{40}', right: 'c' });
    expect(await texts(page, 'h3')).to.deep.equal(['They are disjoint']);
    expect((await texts(page, '.onlyLeft .limit'))[0]).to.match(/100,000 states\.$/);
  });

  it('opens a difference in Explore, and Back returns', async () => {
    const page = await site.open({ view: 'compare', left: 'a*', right: 'a+|b' });
    await page.locator('.onlyRight').getByText('Explore').click();
    expect(await field(page, 'Pattern').inputValue()).to.equal('b');
    await page.goBack();
    expect(await field(page, 'Right').inputValue()).to.equal('a+|b');
  });
});
