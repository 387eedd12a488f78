import { leaveAdjustments, leaveBalances } from '@pecan/leave';
import { massUpdates, type Member } from '@pecan/mass-updates';
import { payrolls } from '@pecan/payroll';
import { experience } from '@pecan/personnel';
import { earnedAYear, planOptions } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { isLeaving, isSalaried, jobs } from '@pecan/staff';

/** Those of these staff who still lack something that is done for each of them once a year. */
export type LoadLacking = (snapshot: Snapshot, schoolYear: number, staff: readonly Member[]) => Promise<Set<string>>;

const numbersOf = (staff: readonly Member[]): Set<string> => new Set(staff.map(({ person }) => person.employee));

const regularAmong = (staff: readonly Member[]): Member[] =>
  staff.filter(({ person, jobs: own }) => !isLeaving(person) && own.some(({ payType }) => payType !== 4));

/** Those who earned a year on a contract, and have no more than before the plan or the year's first increment. */
export const loadExperienceUnchanged: LoadLacking = async (snapshot, schoolYear, staff) => {
  const plan = (await snapshot.history(planOptions, {})).findLast(
    ({ document }) => document?.schoolYear === schoolYear,
  );
  const updates = await snapshot.find(massUpdates, { command: 'mass experience', schoolYear });
  const since = Math.min(plan?.since ?? Infinity, ...updates.map(({ commit }) => commit - 1));
  if (since > snapshot.commit) return new Set();
  const [before, now] = [await Lookup.load(snapshot.asOf(since), experience), await Lookup.load(snapshot, experience)];
  const held = Map.groupBy(await snapshot.find(jobs, { schoolYear: schoolYear - 1 }), (job) => job.employee);
  return numbersOf(
    regularAmong(staff).filter(({ person }) => {
      const [then, own] = [before.get(person.employee), now.get(person.employee)];
      return (
        then &&
        own &&
        own.professional + own.nonProfessional <= then.professional + then.nonProfessional &&
        held.get(person.employee)?.some((job) => isSalaried(job) && earnedAYear(job, person))
      );
    }),
  );
};

async function leaveHolders(snapshot: Snapshot, staff: readonly Member[]): Promise<Set<string>> {
  const holders = await snapshot.sum(leaveBalances, { by: ['employee'], sum: [] });
  return numbersOf(regularAmong(staff)).intersection(new Set(holders.map(({ by }) => String(by[0]))));
}

/** Those who hold leave, and have had none for that year from a mass update or a payroll of their frequency. */
export const loadLeaveNotGiven: LoadLacking = async (snapshot, schoolYear, staff) => {
  const giving = (await snapshot.find(payrolls)).filter(
    ({ periods, increments }) => periods.schoolYear === schoolYear && increments?.length,
  );
  const others = staff.filter(({ person }) => !giving.some(({ frequency }) => frequency === person.frequency));
  const given = (await snapshot.find(leaveAdjustments, { schoolYear })).filter(({ lines }) =>
    lines.some(({ kind }) => kind === 'leaveEarned'),
  );
  return (await leaveHolders(snapshot, others)).difference(new Set(given.map(({ employee }) => employee)));
};

/** Those who held leave when the year's first zeroing was made, and whom none has reached. */
export const loadLeaveNotZeroed: LoadLacking = async (snapshot, schoolYear, staff) => {
  const zeroings = await snapshot.find(massUpdates, { command: 'mass leave-zero', schoolYear });
  const zeroed = (await snapshot.find(leaveAdjustments, { schoolYear })).filter((entry) =>
    zeroings.some(({ commit }) => commit === entry.commit),
  );
  const before = snapshot.asOf(Math.min(snapshot.commit, ...zeroings.map(({ commit }) => commit - 1)));
  return (await leaveHolders(before, staff)).difference(new Set(zeroed.map(({ employee }) => employee)));
};
