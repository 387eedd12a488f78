import { loadDistrict } from '@pecan/district';
import { defaulted, optional, printedSchoolYear, types, without } from '@pecan/kernel';
import { commitEntries, defineCommand, Input, taking } from '@pecan/ledger';
import { decideMailing, describeMailing, loadMailing, messageText } from '@pecan/mail';
import { pdfOfEachForm, sheetFrom } from '@pecan/reporting';
import { isLeaving, nameOf } from '@pecan/staff';
import type { PersonnelFile } from '../personnel-file';
import { sheetParameters } from './parameters';
import { salaryInformation } from './salary-information.report';

/** The report's parameters are its inputs, so that the two cannot drift apart. Each sheet has its own pages anyway. */
class MailSheets extends taking(without(sheetParameters, 'pageBreak')) {
  @Input(optional('E-mail Subject', types.text(150), 'blank names the school year'))
  readonly subject?: string;

  @Input(optional('E-mail Message', messageText, 'blank asks them to check the sheet'))
  readonly message?: string;

  @Input(optional('Send To', types.choice(['Work', 'Home']), 'only that address; blank takes whichever suits'))
  readonly sendTo?: 'Work' | 'Home';

  @Input(defaulted('Again', types.yesNo, false, 'also to those who have had this subject'))
  readonly again!: boolean;
}

const USUAL_MESSAGE = 'Your salary information is attached. Please check it, and tell the payroll office of any error.';

/** The work mailbox of someone who leaves is closed, or passed to a colleague. */
function addressFor({ person, demographics }: PersonnelFile, sendTo: MailSheets['sendTo']): string | undefined {
  const [work, home] = [person.email, demographics?.homeEmail];
  if (sendTo) return sendTo === 'Work' ? work : home;
  return isLeaving(person) ? (home ?? work) : (work ?? home);
}

export const mailSalaryInformation = defineCommand({
  name: 'salary-information mail',
  description: 'E-mail each employee their own salary information sheet, HRS1650',
  input: MailSheets,
  // Someone limited to a campus need not name its staff: to them, "everyone" is everyone within their reach.
  needs: { anyOf: ['post'] },
  async load({ subject, message, sendTo, again, dryRun, ...asked }, { snapshot: whole, pass }) {
    await pass.require('post', asked.employee?.map((employee) => ({ employee })) ?? []);
    const snapshot = pass.narrow(whole, 'post');
    const { name, number, schoolYear } = await loadDistrict(snapshot);
    const parameters = { ...asked, pageBreak: false };
    const rows = (await salaryInformation.rows(snapshot, parameters)).filter(({ isFirst }) => isFirst);
    const entry = await snapshot.get(commitEntries, snapshot.commit);
    const commit = { number: snapshot.commit, time: entry?.time, hash: entry?.hash };
    const year = printedSchoolYear(asked.schoolYear ?? schoolYear);
    return loadMailing(snapshot, dryRun, {
      subject: subject ?? `Your salary information for ${year}`,
      text: message ?? USUAL_MESSAGE,
      again,
      recipients: rows.map((row) => ({
        ...{ employee: row.employee, name: nameOf(row.person) },
        address: addressFor(row, sendTo),
      })),
      async *attachments(employees, runAt) {
        const own = rows.filter(({ employee }) => employees.has(employee));
        const sheet = sheetFrom(salaryInformation, own, parameters, { district: { name, number }, commit, runAt });
        // The selection may name other people.
        for await (const { form, pdf } of pdfOfEachForm({ ...sheet, selection: [] }))
          yield { employee: form.key, filename: `salary-information-${year}.pdf`, content: pdf };
      },
    });
  },
  decide: (mailing, _command, occasion) => decideMailing(mailing, occasion),
  describe: describeMailing,
});
