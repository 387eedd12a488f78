import { chain, decoded, ORIGIN } from './commit';
import { defineEvent, EventCatalogue, type LedgerEvent } from './events';

const StipendPaid = defineEvent<{ cents: number; fund: string }>('StipendPaid', {
  upcasters: [(old: { dollars: number }) => ({ cents: old.dollars * 100 }), (old: object) => ({ ...old, fund: '199' })],
});
const catalogue = new EventCatalogue([StipendPaid]);

/** The event as it is read back from the log. */
function readBack(event: LedgerEvent) {
  const facts = { id: 'a', time: '2025-09-01T12:00:00.000Z', actor: 'clerk', command: 'test', summary: 'A test' };
  return decoded(chain(ORIGIN, facts, [event]).stored, ORIGIN, catalogue).events[0];
}

describe('an event', () => {
  it.each([
    [1, { dollars: 5 }],
    [2, { cents: 500 }],
    [3, { cents: 500, fund: '199' }],
  ])("stored in version %i is read in today's shape", (version, data) => {
    expect(readBack({ type: 'StipendPaid', version, data })).toEqual({
      type: 'StipendPaid',
      version: 3,
      data: { cents: 500, fund: '199' },
    });
  });

  it('is written in the newest version', () => {
    expect(StipendPaid.of({ cents: 1, fund: '211' }).version).toBe(3);
  });

  it.each([
    ['StipendPaid', 4],
    ['BonusPaid', 1],
  ])('%s in version %i is refused as coming from a newer release', (type, version) => {
    expect(() => readBack({ type, version, data: {} })).toThrow(expect.objectContaining({ code: 'NEWER_RELEASE' }));
  });

  it('cannot share its name with another', () => {
    expect(() => new EventCatalogue([StipendPaid, defineEvent('StipendPaid')])).toThrow();
  });
});
