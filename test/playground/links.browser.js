import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { field, press, site, texts } from './browser.js';

const FROZEN = JSON.parse(readFileSync(new URL('fixtures/links-v1.json', import.meta.url), 'utf8'));

describe('links', () => {
  for (const { link, selector, shows } of FROZEN) {
    it(`opens ${link}`, async () => {
      expect(await texts(await site.open(link), selector)).to.deep.equal(shows);
    });
  }

  it('keeps what is typed in the address, through a reload', async () => {
    const page = await site.open({ view: 'match', pattern: '.' });
    const text = 'a&b=c #%2B+\n😀';
    await field(page, 'Text').fill(text);
    await page.waitForURL(/text=/);
    await page.reload();
    expect(await field(page, 'Text').inputValue()).to.equal(text);
  });

  it('copies a link that holds only the view in sight', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await site.open({ view: 'match', text: 'private' }, { permissions });
    await page.getByRole('tab', { name: 'Compare' }).click();
    await press(page, 'A safe rewrite');
    await press(page, 'Copy link');
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(
      `${site.url}#v=1&view=compare&left=%28a%7Cb%29*&right=%28a*b*%29*`,
    );
  });

  it('says so when the input is too large for a link', async () => {
    const page = await site.open({ view: 'match', pattern: 'b' });
    await field(page, 'Text').fill('a '.repeat(40_000));
    await page.getByText('too large for a link').waitFor();
    expect(page.url()).to.equal(site.url);
  });

  for (const [link, reason] of [
    ['#v=2&view=compare', 'newer release'],
    ['#v=1&view=constructor', 'names no view'],
    ['#v=1&view=explore&stage=pda', 'its stage is none of'],
  ]) {
    it(`explains ${link}, and leaves it in the address`, async () => {
      const page = await site.open(link);
      expect(await page.locator('#notice').textContent()).to.include(reason);
      expect(page.url()).to.equal(site.url + link);
    });
  }
});
