import { expect } from 'chai';
import { MAX_WAITING, MessageQueue } from '../../../src/elements/nav-snackbar/message-queue.js';
import { readMessage } from '../../../src/elements/nav-snackbar/message.js';

const message = (text, duration = 4000) => ({ text, action: undefined, duration });

describe("a snackbar's arguments", () => {
  it('last longer by default when there is an action', () => {
    expect(readMessage('Saved', {}).duration).to.equal(4000);
    expect(readMessage('Deleted', { action: 'Undo' }).duration).to.equal(10_000);
    expect(readMessage('Offline', { duration: Infinity }).duration).to.equal(Infinity);
  });

  for (const [text, options, complaint] of [
    [undefined, {}, 'The text cannot be undefined'],
    [' ', {}, 'The text cannot be " "'],
    [new Error('No'), {}, 'The text cannot be an object'],
    ['Saved', 'Undo', 'The second argument cannot be "Undo"'],
    ['Saved', null, 'The second argument cannot be null'],
    ['Saved', { timeout: 1 }, 'There is no option "timeout". Use one of: action, duration, signal'],
    ['Saved', { action() {} }, '"action" cannot be a function'],
    ['Saved', { action: '' }, '"action" cannot be ""'],
    ['Saved', { duration: 0 }, '"duration" cannot be 0'],
    ['Saved', { duration: NaN }, '"duration" cannot be NaN'],
    ['Saved', { duration: '4s' }, '"duration" cannot be "4s"'],
    ['Saved', { signal: new AbortController() }, '"signal" cannot be an object'],
  ]) {
    it(`are refused with: ${complaint}`, () => {
      expect(() => readMessage(text, options))
        .to.throw(complaint)
        .with.property('code', 'bad-option');
    });
  }
});

describe('the queue of messages', () => {
  const drain = (queue) => {
    const texts = [];
    while (queue.current) {
      texts.push(queue.current.text);
      queue.end(queue.current, false);
    }
    return texts;
  };

  it('keeps the first result of a message', async () => {
    const queue = new MessageQueue(() => {});
    const only = message('a');
    const result = queue.add(only);
    queue.end(only, true);
    queue.end(only, false);
    expect(await result).to.eql({ ok: true });
  });

  it('drops the next in line beyond its limit, and never the one that shows', async () => {
    const queue = new MessageQueue(() => {});
    const texts = Array.from({ length: MAX_WAITING + 3 }, (_, index) => String(index));
    const results = texts.map((text) => queue.add(message(text)));
    expect(await Promise.all(results.slice(1, 3))).to.eql([{ ok: false }, { ok: false }]);
    expect(drain(queue)).to.eql(['0', ...texts.slice(3)]);
  });

  it('lets other messages go before one that never ends', () => {
    const queue = new MessageQueue(() => {});
    for (const added of [message('offline', Infinity), message('a'), message('b')])
      queue.add(added);
    expect(drain(queue)).to.eql(['a', 'b', 'offline']);
  });
});
