/* global document, getComputedStyle */

import { expect } from 'chai';
import { download, drop, field, press, settled, site, texts } from './browser.js';

const MARKUP = '<img src=x>&amp;</text><b>';

describe('the page', () => {
  it('answers every example, within the width of a phone', async () => {
    const page = await site.open('', { viewport: { width: 340, height: 700 } });
    for (const name of ['Compare', 'Explore', 'Match']) {
      await page.getByRole('tab', { name }).click();
      const titles = await texts(page, '.examples button');
      expect(titles).to.have.length.above(2);
      for (const title of titles) {
        await press(page, title);
        expect(await texts(page, '.problem'), title).to.have.length(title === 'A blow-up' ? 1 : 0);
        expect(
          await page.evaluate(() => document.documentElement.scrollWidth),
          title,
        ).to.be.at.most(340);
      }
    }
  });

  it('works by keyboard', async () => {
    const page = await site.open();
    for (const key of ['Tab', 'ArrowLeft', 'ArrowLeft', 'Tab', 'Tab', 'Tab', 'Tab']) {
      await page.keyboard.press(key);
    }
    await page.keyboard.type('xy');
    expect(await texts(page, '.edge text')).to.deep.equal(['x', 'y']);
    await page.getByRole('radio', { checked: true }).press('ArrowLeft');
    expect(await texts(page, '.stages label:has(:checked)')).to.deep.equal(['NFA3 states']);
  });

  it('follows the system into the dark, and can be switched back', async () => {
    const page = await site.open('', { colorScheme: 'dark' });
    const red = async () => {
      const read = () => getComputedStyle(document.documentElement).backgroundColor;
      return Number((await page.evaluate(read)).match(/\d+/)[0]);
    };
    expect(await red()).to.be.below(50);
    await press(page, 'Dark theme');
    expect(await red()).to.be.above(200);
  });

  it('shows markup as text, in the picture and its download too', async () => {
    const page = await site.open({ view: 'match', pattern: '.+', text: MARKUP });
    expect(await texts(page, 'mark, td code')).to.deep.equal([MARKUP, MARKUP]);
    await page.getByRole('tab', { name: 'Compare' }).click();
    await field(page, 'Left').fill(MARKUP);
    expect(await texts(page, '.onlyLeft .witness')).to.deep.equal([`"${MARKUP}"`]);
    await page.getByRole('tab', { name: 'Explore' }).click();
    const name = MARKUP.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const state = `<state id="0" name="${name}"><initial/><final/></state>`;
    await drop(page, 'Pattern', '<b>.jff', `<structure><type>fa</type>${state}</structure>`);
    expect(await texts(page, '.node text')).to.deep.equal([MARKUP]);
    expect(await page.locator('main :is(img, b)').count()).to.equal(0);
    expect(await download(page, 'SVG')).not.to.match(/<img|<b>/);
  });

  it('has a policy that refuses inline scripts and requests', async () => {
    const page = await site.open();
    const outcome = await page.evaluate(async () => {
      const script = document.createElement('script');
      script.textContent = 'document.title = "ran"';
      document.body.append(script);
      return [document.title, await fetch('icon.svg').then(String, () => 'refused')];
    });
    expect(outcome).to.deep.equal(['Finitary playground', 'refused']);
    await site.closePages();
    expect(site.faults.splice(0).join()).to.include('Content Security Policy');
  });

  it('works from a folder of a static host', async () => {
    const page = await site.browser.newPage();
    const folder = `${site.url}some/folder/`;
    await page.context().route('**', async (route) => {
      const url = route.request().url();
      if (!url.startsWith(folder)) return route.abort();
      const response = await route.fetch({ url: url.replace(folder, site.url) });
      return route.fulfill({ response });
    });
    await page.goto(`${folder}#v=1&view=explore&pattern=ab`);
    await settled(page);
    expect(await texts(page, '.edge text')).to.deep.equal(['a', 'b']);
  });
});
