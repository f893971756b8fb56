import { expect } from 'chai';
import { field, site, texts } from './browser.js';

describe('Match', () => {
  it('highlights and lists what RegExp finds', async () => {
    const page = await site.open({ view: 'match' });
    for (const [pattern, flags, text] of [
      ['(?<user>\\w+)@((\\w+)\\.org)?', '', 'a@b.org, c@ and\nd@e.org'],
      ['^(.)|x*', 'mu', '😀xx\n\nbx'],
      ['a(?=(b+))', 'i', 'Abb ab a'],
    ]) {
      await field(page, 'Pattern').fill(pattern);
      await field(page, 'Pattern flags').fill(flags);
      await field(page, 'Text').fill(text);
      const found = [...text.matchAll(new RegExp(pattern, `g${flags}`))];
      const cells = found.flatMap((match) => [
        `${match.index}–${match.index + match[0].length}`,
        ...match.map((group) => (group === undefined ? 'unset' : group || 'empty')),
      ]);
      expect(await texts(page, 'mark')).to.deep.equal(found.map(([whole]) => whole));
      expect(await texts(page, 'td')).to.deep.equal(cells);
      expect(await texts(page, '.backdrop')).to.deep.equal([`${text}\n`]);
    }
  });

  it('names groups, and colours each character by its innermost one', async () => {
    const page = await site.open({ view: 'match', pattern: '(a(?<in>b)c)d', text: 'abcd' });
    expect(await texts(page, '.group-0')).to.deep.equal(['a', 'c', 'Group 1']);
    expect(await texts(page, '.group-1')).to.deep.equal(['b', 'in']);
  });

  it('counts the matches that it does not show', async () => {
    const page = await site.open({ view: 'match', pattern: 'a', text: 'a'.repeat(2500) });
    expect(await texts(page, '.status')).to.deep.equal([
      '2,500 matches; the first 2,000 are highlighted',
    ]);
    expect(await texts(page, 'tbody tr')).to.have.length(100);
  });

  it('points at a backreference', async () => {
    const page = await site.open({ view: 'match', pattern: '(a+)\\1', text: 'aa' });
    expect((await texts(page, '.problem'))[0]).to.match(/backreference.*column 5/is);
  });
});
