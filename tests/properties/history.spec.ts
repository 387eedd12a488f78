import * as fc from 'fast-check';
import { everyReport, everything } from '../support/books';
import { headOf } from '../support/mesquite';
import { districts, paidDistrict } from './random-district';
import { choices, COMMANDS, steps, take } from './random-work';
import { holds } from './seeded';

/** Between them, they show the paychecks, each kind of total, and the books. */
const MAIN_REPORTS =
  `paychecks HRS3000 HRS3050 HRS3550 HRS7350 trs-months liabilities general-journal trial-balance`.split(' ');

/** Running the reports takes most of a case's time, so one case in eight compares them all. */
const reportsFor = (tried: number) => (tried % 8 === 0 ? undefined : MAIN_REPORTS);

describe('in any district', () => {
  it.each(COMMANDS)('%s and its undo cancel, and undoing the undo brings it back', async (kind) => {
    let tried = 0;
    await holds(fc.tuple(districts, steps(4), choices), 5, async ([plan, work, choice]) => {
      const district = await paidDistrict(plan, 2);
      for (const step of work) await take(district, plan, step);
      if (kind === 'reissue' || kind === 'recalculate') await take(district, plan, { kind: 'void', choice });

      const codes = reportsFor(tried);
      const before = await everything(district, codes);
      const commit = await take(district, plan, { kind, choice });
      if (commit === undefined) return;
      tried++;
      const after = await everything(district, codes);
      const undone = await district.undo(commit);
      expect(await everything(district, codes)).toEqual(before);
      await district.undo(undone.commit);
      expect(await everything(district, codes)).toEqual(after);
    });
    expect(tried).toBeGreaterThan(0);
  });

  it('taking back every standing commit, oldest first with a cascade, leaves only the import', async () => {
    let tried = 0;
    await holds(fc.tuple(districts, steps(12)), 8, async ([plan, work]) => {
      const codes = reportsFor(tried++);
      const district = await paidDistrict(plan, 0);
      const before = await everything(district, codes);
      const commits = [];
      for (const step of [{ kind: 'run', choice: 0 } as const, ...work]) {
        const commit = await take(district, plan, step);
        if (commit && step.kind !== 'undo') commits.push(commit);
      }
      for (const commit of commits) {
        await district.undo(commit, { cascade: true }).catch((error) => expect(error.code).toBe('ALREADY_UNDONE'));
      }
      expect(await everything(district, codes)).toEqual(before);
    });
  });

  it('a rebuild equals the live projections, now and as of each old commit', async () => {
    let tried = 0;
    await holds(fc.tuple(districts, steps(8)), 6, async ([plan, work]) => {
      const codes = reportsFor(tried++);
      const district = await paidDistrict(plan, 1);
      const seen = new Map([[await headOf(district), await everyReport(district, {}, codes)]]);
      for (const step of work) {
        const commit = await take(district, plan, step);
        if (commit) seen.set(commit, await everyReport(district, {}, codes));
      }
      const live = await everything(district, codes);
      await district.verify();
      await district.pecan.ledger.rebuild();
      expect(await everything(district, codes)).toEqual(live);
      for (const [asOf, then] of seen) expect(await everyReport(district, { asOf }, codes)).toEqual(then);
    });
  });
});
