import { mock } from 'node:test';
import { expect } from 'chai';
import { lazyFeature } from '../../../src/support/lazy-feature.js';

/** A feature whose requests the test answers by hand. */
function featureWithRequests() {
  const requests = [];
  const loader = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
  return { feature: lazyFeature(loader, 'confetti'), requests };
}

const PENDING = Symbol('pending');
const stateOf = (promise) =>
  Promise.race([promise, new Promise((resolve) => setImmediate(resolve, PENDING))]);

describe('a lazy feature', () => {
  let errors;
  beforeEach(() => {
    errors = [];
    mock.timers.enable({ apis: ['setTimeout'] });
    // Node writes its own warning about mock timers to the console too, as text.
    mock.method(console, 'error', (error) => error instanceof Error && errors.push(error));
  });
  afterEach(() => mock.reset());

  it('asks for nothing until it is used, and then only once', async () => {
    const { feature, requests } = featureWithRequests();
    expect(requests).to.be.empty;
    const waits = [feature.load(), feature.loadInTime(), feature.load()];
    expect(feature.loaded).to.be.undefined;
    requests[0].resolve('code');
    expect(await Promise.all(waits)).to.eql(['code', 'code', 'code']);
    expect([feature.loaded, await feature.loadInTime()]).to.eql(['code', 'code']);
    mock.timers.tick(60_000);
    expect([requests.length, errors.length]).to.eql([1, 0]);
  });

  it('lets an action go ahead within 300 ms, and the next one at once', async () => {
    const { feature } = featureWithRequests();
    const first = feature.loadInTime();
    mock.timers.tick(200);
    expect(await stateOf(first)).to.equal(PENDING);
    mock.timers.tick(99);
    expect(await stateOf(first)).to.be.undefined;
    expect(await stateOf(feature.loadInTime())).to.be.undefined;
  });

  it('keeps code that was late, and does not call that an error', async () => {
    const { feature, requests } = featureWithRequests();
    void feature.loadInTime();
    mock.timers.tick(1000);
    requests[0].resolve('code');
    await feature.load();
    mock.timers.tick(60_000);
    expect([await feature.loadInTime(), errors]).to.eql(['code', []]);
  });

  it('reports a stalled request once', () => {
    const { feature } = featureWithRequests();
    for (let use = 0; use < 3; use++) {
      void feature.loadInTime();
      mock.timers.tick(3000);
    }
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
    expect(errors[0].message).to.contain('confetti did not load: it is taking too long');
  });

  it('reports a failure with its cause, and tries again at the next use', async () => {
    const { feature, requests } = featureWithRequests();
    const cause = new TypeError('Failed to fetch');
    const first = feature.loadInTime();
    requests[0].reject(cause);
    expect(await first).to.be.undefined;
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ code: 'load-failed', cause });

    const second = feature.loadInTime();
    requests[1].resolve('code');
    expect(await second).to.equal('code');
  });

  it('leaves a failure of load() to its caller', async () => {
    const { feature, requests } = featureWithRequests();
    const loading = feature.load().catch((error) => error);
    requests[0].reject(new Error('404'));
    expect([(await loading).code, errors]).to.eql(['load-failed', []]);
  });
});
