import fc from 'fast-check';
import { LinkedQueue } from '../../src/support/linked-queue';
import { ExpiryWheel } from '../../src/session/memory/expiry-wheel';

const anItem = fc.nat(5);

test('the wheel gives each item once, never early and at most one slot late, however the clock moves', () => {
  const step = fc.oneof(
    fc.record({ schedule: anItem, inMs: fc.integer({ min: -500, max: 5000 }) }),
    fc.record({ cancel: anItem }),
    fc.record({ passMs: fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.constant(1e10)) }),
  );
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const items = Array.from({ length: 6 }, () => ({ slot: 0 }));
    const wheel = new ExpiryWheel();
    const dueAt = new Map<object, number>();
    let now = Date.now();
    for (const next of steps) {
      if ('schedule' in next) {
        wheel.schedule(items[next.schedule]!, now + next.inMs);
        dueAt.set(items[next.schedule]!, now + next.inMs);
      } else if ('cancel' in next) {
        wheel.cancel(items[next.cancel]!);
        dueAt.delete(items[next.cancel]!);
      } else {
        for (const item of wheel.takeDue((now += next.passMs))) {
          expect(dueAt.get(item)).toBeLessThanOrEqual(now);
          dueAt.delete(item);
        }
        expect(Math.min(...dueAt.values())).toBeGreaterThan(now - 100);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the eviction queue agrees with an array', () => {
  const property = fc.property(fc.array(fc.tuple(anItem, fc.boolean()), { maxLength: 40, size: 'max' }), (steps) => {
    const items = Array.from({ length: 6 }, () => ({ older: null, newer: null }));
    const queue = new LinkedQueue<any>();
    let model: object[] = [];
    for (const [index, add] of steps) {
      queue.remove(items[index]);
      model = model.filter((item) => item !== items[index]);
      if (add) {
        queue.add(items[index]);
        model.push(items[index]!);
      }
      expect(queue.oldest).toBe(model[0] ?? null);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
