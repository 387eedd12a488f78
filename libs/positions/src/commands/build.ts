import { extraDutyCodes, fullDayOf, type JobCode, jobCodes } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  type Cents,
  counted,
  defaulted,
  exact,
  indexBy,
  present,
  printedSchoolYear,
  roundDollars,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { Lookup } from '@pecan/records';
import {
  employees,
  type ExtraDuty,
  isSalaried,
  type Job,
  placeOfEmployee,
  workdaysOf,
  terminationOf,
} from '@pecan/staff';
import { codesOf, needsBillet, payKey } from '../differences';
import { termsOfJob, termsOfStipend } from '../from-payroll';
import { loadPayrollYear, type PayrollYear } from '../payroll-year';
import { loadSeats, yearOrDistricts } from '../roster';
import { billetDistributions, occupants, POSITION_TERMS, positions, type Shares } from '../tables';
import { picked } from '../terms';
import { schoolYearInput } from './inputs';
import { Openings } from './openings';

const BuildPositions = taking({
  schoolYear: schoolYearInput,
  supplements: defaulted('Supplements', types.yesNo, true, 'make supplement positions from extra duty'),
  refresh: defaulted('Refresh', types.yesNo, false, "also give those in a billet their job's terms and accounts"),
});

export function buildCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'positions build',
    description: 'Give every job and extra duty on file a billet and an occupant, in positions of like jobs',
    input: BuildPositions,
    needs: 'change tables',
    async draft(command, { snapshot, pass }) {
      await pass.require('change staff', [{}]);
      const schoolYear = await yearOrDistricts(snapshot, command.schoolYear);
      const year = await loadPayrollYear(snapshot, schoolYear);
      const seats = await loadSeats(snapshot, schoolYear);
      const people = indexBy(await snapshot.find(employees), ({ employee }) => employee);
      const [codes, duties] = [await Lookup.load(snapshot, jobCodes), await Lookup.load(snapshot, extraDutyCodes)];
      const everyone = seats.flatMap(({ holders }) => holders);
      const holders = indexBy(
        [...everyone.filter(({ leaving }) => leaving), ...everyone.filter(({ leaving }) => !leaving)],
        ({ person, position }) => payKey(person.employee, position),
      );
      const rows = new Rows();
      const openings = new Openings(await snapshot.find(positions, { schoolYear }), seats, rows);
      let [placed, unbudgeted] = [0, 0];

      for (const record of [...year.jobs.all, ...(command.supplements ? year.stipends.all : [])]) {
        const person = present(people.get(record.employee), `employee ${record.employee}`);
        const holder = holders.get(payKey(person.employee, codesOf(record)));
        if (holder ? holder.leaving || !command.refresh : terminationOf(person) || !needsBillet(record)) continue;
        const isJob = 'job' in record;
        const code = isJob ? codes.get(record.job) : undefined;
        const budget = isJob ? budgetOf(year, record, code) : record.annualAmount;
        const like = { schoolYear, frequency: person.frequency, ...codesOf(record) };
        const seat =
          holder ??
          openings.take(
            isJob ? { ...like, ...picked(record, ['payType', ...POSITION_TERMS]) } : like,
            present(isJob ? code : duties.get(record.code), 'its code').description,
            person,
            record.beginDate ?? `${schoolYear - 1}-09-01`,
            budget ?? 0,
          );
        const terms = isJob
          ? termsOfJob(year, record, seat.position, person)
          : termsOfStipend(record, seat.billet.budgeted);
        const key = picked(seat.billet, ['schoolYear', 'position', 'billet']);
        const place = placeOfEmployee(person);
        rows.put(occupants, { ...holder?.occupant, ...key, employee: person.employee, ...terms }, place);
        const shares = sharesOf(year, record);
        if (shares.length > 0) rows.put(billetDistributions, { ...key, rows: shares }, place);
        else if (seat.shares.length > 0) rows.remove(billetDistributions, { ...key, rows: seat.shares }, place);
        if (!holder) placed++;
        if (!holder && budget === undefined && seat.billet.budgeted === 0) unbudgeted++;
      }

      const added = (['position', 'billet'] as const).map((what) => counted(openings.opened.get(what) ?? 0, what));
      const made = `${added.join(', ')} and ${counted(placed, 'occupant')} added`;
      const unknown = `The budget is 0.00 for ${counted(unbudgeted, 'hourly billet')} whose job has no Days Employed or Calendar.`;
      return {
        files: [rows],
        summary: `Positions of ${printedSchoolYear(schoolYear)} ${command.refresh ? 'refreshed' : 'built'} from payroll: ${made}`,
        unchanged: `No job of ${printedSchoolYear(schoolYear)} lacks a billet`,
        notices: unbudgeted > 0 ? [warning('BILLET_NOT_BUDGETED', `${unknown} Give the amounts in billets.csv.`)] : [],
      };
    },
  });
}

function sharesOf(year: PayrollYear, record: Job | ExtraDuty): Shares {
  if ('job' in record) return year.distributions.get(record.employee, record.job)?.rows ?? [];
  return record.account ? [{ account: record.account, share: '1' }] : [];
}

function budgetOf(year: PayrollYear, job: Job, code: JobCode | undefined): Cents | undefined {
  if (isSalaried(job)) return job.annualSalary;
  const calendar = year.calendar(job.calendar);
  const days = job.daysEmployed ?? (calendar && workdaysOf(calendar).length);
  if (days === undefined) return undefined;
  return roundDollars(
    exact(job.rate ?? 0)
      .times(job.hoursPerDay ?? fullDayOf(code, year.district))
      .times(days),
  );
}
