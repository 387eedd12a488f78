import { present } from '@pecan/kernel';
import type { SchoolCalendar } from './calendar';
import { leaveBalancesOf } from './leave';
import { FIRST_NAMES } from './names';
import { hasDental, healthTierOf } from './pay-records';
import { DEDUCTIONS, INSURER } from './payees';
import { chanceOf, isSubstitute, type Person, teaches } from './people';
import { calendarOf, POSITIONS } from './positions';
import type { Random } from './random';
import { keyOf } from './staff-records';
import { type Cells, type Files, withCells } from './uploads';

/** Only these numbers are set aside for fiction. */
const phone = (random: Random): string => `(830) 555-0${random.between(100, 199)}`;

function contactsOf({ lastName }: Person, random: Random): Files {
  const [relationship, sex] = random.pick([
    ['Spouse', 'M'],
    ['Spouse', 'F'],
    ['Mother', 'F'],
    ['Brother', 'M'],
  ] as const);
  return {
    demographics: [
      {
        'Cell Phone': phone(random),
        'Hispanic/Latino': random.percent(45) ? 'Y' : 'N',
        Race: random.weighted({ W: 15, B: 3, A: 1, I: 1 }),
        'Public Restriction': random.percent(15) ? 'Both' : undefined,
      },
    ],
    'emergency-contacts': [
      {
        'Contact Name': `${random.pick(FIRST_NAMES[sex])} ${lastName}`,
        Relationship: relationship,
        'Contact Phone': phone(random),
      },
    ],
  };
}

/** The service records of the few teachers who came from another district, for their last two years there. */
function earlierServiceOf(person: Person, year: number): Cells[] {
  if (!teaches(person) || person.place % 16 !== 0 || person.hiredOn) return [];
  return [0, 1].map((yearsBefore) => {
    const schoolYear = year - person.years - 2 + yearsBefore;
    return {
      ...{ 'School Year': schoolYear, District: 'Sotol Flats ISD', 'Position Held': 'Teacher' },
      ...{ 'Yrs Experience': yearsBefore, 'Percent Day Employed': 100, 'Days Employed': 187 },
      ...{ 'Begin Date': `${schoolYear - 1}-08-12`, 'End Date': `${schoolYear}-05-28` },
      ...{ 'State Personal Prior': 0, 'State Personal Earned': 5, 'State Personal Used': 5 },
    };
  });
}

function experienceOf({ position, years }: Person, yearsElsewhere: number): Cells {
  const kind = position.payType === 1 ? 'Prof' : 'Non-Prof';
  return { [`${kind} Yrs Total`]: years + yearsElsewhere, [`${kind} Yrs In District`]: years };
}

/** A standard certificate lasts five years, so about a fifth of them end in each. */
function teachingOf({ campus, position, years }: Person, year: number, firstDay: string, random: Random): Files {
  const [issued, isElementary] = [year - 1 - (years % 5), campus === '101'];
  const subject = isElementary ? 'Core Subjects' : random.pick(['Mathematics', 'Science', 'English', 'Social Studies']);
  return {
    certifications: [
      {
        Certificate: position === POSITIONS.specialEducation ? 'Special Education' : subject,
        ...{ 'Certification Type': 'Standard', Grades: isElementary ? 'EC-6' : '6-12' },
        ...{ 'Begin Date': `${issued}-07-01`, 'End Date': `${issued + 5}-06-30` },
      },
    ],
    responsibilities: [
      { Campus: campus, 'Staff Classification': '087', 'Staff Service': 'SR000001', 'Begin Date': firstDay },
    ],
  };
}

function coverageOf(person: Person, begins: string): Cells[] {
  const tier = healthTierOf(person);
  const plans = [
    tier !== undefined && { 'Deduction Code': DEDUCTIONS.health, Plan: 'Primary', 'Coverage Tier': tier },
    hasDental(person) && { 'Deduction Code': DEDUCTIONS.dental, Plan: 'Dental', 'Coverage Tier': 'Employee' },
  ];
  return plans.flatMap((plan) => (plan ? { ...plan, 'Insurance Company': INSURER, 'Begin Date': begins } : []));
}

/** What the personnel office keeps beside the contract. */
export function personnelFile(person: Person, calendar: SchoolCalendar): Files {
  if (isSubstitute(person)) return {};
  const random = chanceOf('file', person.employee);
  const firstDay = person.hiredOn ?? present(calendar.dutyDays[calendarOf(person.position)][0], 'a workday');
  const earlier = earlierServiceOf(person, calendar.year);
  const file: Files = {
    ...contactsOf(person, random),
    experience: [experienceOf(person, earlier.length)],
    'service-records': earlier,
    ...(teaches(person) ? teachingOf(person, calendar.year, firstDay, random) : {}),
    'health-coverage': coverageOf(person, person.hiredOn ?? calendar.firstDay),
    ...leaveBalancesOf(person),
  };
  return withCells(file, keyOf(person));
}
