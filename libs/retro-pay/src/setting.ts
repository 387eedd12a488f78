import * as tables from '@pecan/district';
import { invalidInput, printedDate, type Problem, Refusal } from '@pecan/kernel';
import { loadPaySchedule, payrolls } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { CODE_FIELDS, type DutyType, type RetroParameters, retroParameters } from './parameters';

/** What is the same for everyone. */
export interface Setting {
  readonly parameters: RetroParameters;
  readonly district: tables.District;
  readonly accounts: Lookup<tables.Account>;
  readonly jobCodes: Lookup<tables.JobCode>;
  readonly dutyCodes: Lookup<tables.ExtraDutyCode>;
}

export async function loadSetting(snapshot: Snapshot, parameters: RetroParameters): Promise<Setting> {
  const setting = {
    parameters,
    district: await tables.loadDistrict(snapshot),
    accounts: await Lookup.load(snapshot, tables.accounts),
    jobCodes: await Lookup.load(snapshot, tables.jobCodes),
    dutyCodes: await Lookup.load(snapshot, tables.extraDutyCodes),
  };
  const problems = [...codeProblems(setting)];
  if (problems.length > 0) throw invalidInput(problems);
  return setting;
}

function* codeProblems({ parameters, dutyCodes, jobCodes }: Setting): Iterable<Problem> {
  const unknown = (noun: string, code: string): string =>
    `There is no ${noun} code ${code}. Check it, or add it first.`;
  for (const code of parameters.job ?? [])
    if (!jobCodes.get(code)) yield { place: retroParameters.job.label, message: unknown('job', code) };
  for (const code of parameters.extraDuty ?? [])
    if (!dutyCodes.get(code)) yield { place: retroParameters.extraDuty.label, message: unknown('extra duty', code) };
  for (const wanted of Object.keys(CODE_FIELDS) as DutyType[]) {
    const [code, place] = [parameters[CODE_FIELDS[wanted]], retroParameters[CODE_FIELDS[wanted]].label];
    if (code === undefined) continue;
    const type = dutyCodes.get(code)?.type;
    if (!type) yield { place, message: unknown('extra duty', code) };
    else if (wanted === 'G' && type === 'T')
      yield { place, message: `Code ${code} is of type T, which is not taxed, and wages are. Use type G, S or B.` };
    else if (wanted !== 'G' && type !== wanted)
      yield { place, message: `Code ${code} is of type ${type}. Use one of type ${wanted}.` };
  }
}

/** A frequency's pay date for the transmittals, and its next regular one. */
export interface Dates {
  /** None if the one that was asked for is posted, or is another frequency's. */
  readonly chosen?: tables.PayDate;
  readonly next?: tables.PayDate;
}

/** A posted Pay Date is no fault here, since a report may be asked for the transmittals that it paid. */
export async function loadDates(
  snapshot: Snapshot,
  { payDate, frequency: asked }: RetroParameters,
): Promise<Map<tables.Frequency, Dates>> {
  const named = payDate === undefined ? [] : await snapshot.find(tables.payDates, { payDate, frequency: asked });
  if (payDate !== undefined && named.length === 0) {
    const cause = `${printedDate(payDate)} is not a pay date${asked ? ` of frequency ${asked}` : ''}.`;
    throw new Refusal('UNKNOWN_PAY_DATE', `${cause} Correct it, or add it to pay-dates.csv.`);
  }
  const dates = new Map<tables.Frequency, Dates>();
  for (const frequency of asked ? [asked] : ([4, 5, 6] as const)) {
    const [next] = (await loadPaySchedule(snapshot, frequency)).coming;
    const own = named.find((date) => date.frequency === frequency);
    const posted = own && (await snapshot.find(payrolls, { payDate, frequency, run: ['regular', 'supplemental'] }));
    dates.set(frequency, { next, chosen: payDate === undefined ? next : posted?.length === 0 ? own : undefined });
  }
  return dates;
}
