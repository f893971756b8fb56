import { deepStrictEqual as same } from 'node:assert';
import { expect } from 'chai';
import { ArgumentError, Heap, LinkedList, UnorderedCollection, Word } from 'finitary';
import { seeded } from '../support/random.js';

const ascending = (values) => [...values].sort((a, b) => a - b);

describe('collections with stable references', () => {
  for (const Kind of [UnorderedCollection, LinkedList, Heap]) {
    it(`${Kind.name} keeps each reference valid until its element is removed`, () => {
      const random = seeded(1);
      const collection = new Kind();
      const refs = [];
      for (let value = 0; value < 500; value++) {
        refs.push(collection.add(value, random(20)));
        if (random(5) < 2) {
          const [ref] = refs.splice(random(refs.length), 1);
          same(
            [collection.delete(ref), collection.has(ref), collection.delete(ref)],
            [true, false, false],
          );
        }
        same(
          ascending(collection),
          refs.map((ref) => ref.value),
        );
      }
      expect(refs.every((ref) => collection.has(ref))).to.equal(true);
      expect(collection.size).to.equal(refs.length);
      expect([new Kind().add(0, 0), undefined].some((ref) => collection.delete(ref))).to.equal(
        false,
      );

      refs[3].value = Word.of('a');
      expect(collection.find(Word.of('a'))).to.equal(refs[3]);
      collection.clear();
      expect([collection.size, collection.pop(), collection.has(refs[0])]).to.deep.equal([
        0,
        undefined,
        false,
      ]);
    });
  }

  it('UnorderedCollection pops what it peeks', () => {
    const bag = new UnorderedCollection('aab');
    const { value } = bag.peek();
    expect([bag.pop(), bag.size]).to.deep.equal([value, 2]);
  });

  it('LinkedList inserts at any place, as an array does', () => {
    const random = seeded(2);
    const list = new LinkedList([0]);
    const refs = [list.first];
    for (let value = 1; value < 200; value++) {
      const at = random(refs.length);
      if (value % 4 === 0) refs.unshift(list.addFirst(value));
      if (value % 4 === 1) refs.splice(at, 0, list.addBefore(refs[at], value));
      if (value % 4 === 2) refs.splice(at + 1, 0, list.addAfter(refs[at], value));
      if (value % 4 === 3) list.delete(refs.splice(at, 1)[0]);
      same(
        [...list],
        refs.map((ref) => ref.value),
      );
    }
    refs.forEach((ref, i) => {
      expect(list.before(ref)).to.equal(refs[i - 1]);
      expect(list.after(ref)).to.equal(refs[i + 1]);
    });
    expect(list.last).to.equal(refs.at(-1));
    expect(list.pop()).to.equal(refs.at(-1).value);
    expect(() => list.addAfter(refs.at(-1), 0)).to.throw(ArgumentError, 'was removed');
  });

  it('Heap pops as a stable sort would, while keys change', () => {
    const random = seeded(3);
    const heap = new Heap();
    const refs = [];
    for (let value = 0; value < 1500; value++) {
      refs.push(heap.add(value, random(30)));
      heap.setKey(refs[random(refs.length)], random(30));
      if (random(3) === 0) heap.delete(refs.splice(random(refs.length), 1)[0]);
      if (random(2) === 0 && refs.length > 0) {
        const [least] = refs.toSorted((a, b) => a.key - b.key);
        same(heap.pop(), refs.splice(refs.indexOf(least), 1)[0].value);
      }
    }
    expect(() => new Heap().setKey(heap.add(0, 0), 1)).to.throw(ArgumentError);
  });

  it('Heap takes an order of its own', () => {
    const heap = new Heap((a, b) => b.length - a.length);
    for (const key of ['bb', 'a', 'ccc']) heap.add(key, key);
    expect([heap.pop(), heap.pop(), heap.pop()]).to.deep.equal(['ccc', 'bb', 'a']);
    expect(() => new Heap([1, 2])).to.throw(ArgumentError, 'compare must be a function');
  });
});
