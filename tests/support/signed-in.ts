import { roleGate } from '@pecan/access';
import { commands, openStores, Pecan, queries, RunReport } from '@pecan/app';
import { Ask, commandNamed, type Given, type Pending } from '@pecan/ledger';
import { render } from '@pecan/reporting';
import { csvRows, type TestDistrict } from './district';
import { afterEveryFile } from './clean-up';

const opened = new Map<TestDistrict, Promise<Pecan>>();

afterEveryFile(async () => {
  for (const pecan of opened.values()) await (await pecan).close();
  opened.clear();
});

/** A user's way into a district, through the gate that the server uses. */
export function signedIn(district: TestDistrict, user: string | undefined) {
  const open = () => Pecan.open(openStores({ dataFolder: district.folder }), () => district.now, { gate: roleGate });
  const pecan = opened.get(district) ?? open();
  opened.set(district, pecan);
  const execute = async (name: string, given: Given = {}) =>
    (await pecan).execute(commandNamed(name, commands).input, { ...given, actor: user });
  return {
    do: execute,
    import: (files: Record<string, string>, given = {}) =>
      execute('import', {
        files: Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
        ...given,
      }),
    async report(code: string, given = {}, pending?: Pending) {
      const sheet = await (await pecan).ask(new RunReport(code, given, { asker: user, pending }));
      return csvRows(Buffer.from(await render(sheet, 'csv')));
    },
    async ask(name: string, given = {}, pending?: Pending) {
      const query = queries.find((known) => known.name === name)!;
      return JSON.parse(JSON.stringify(await (await pecan).ask(new Ask(query, given, { asker: user, pending }))));
    },
  };
}

export async function granted(district: TestDistrict, user: string, role: string, more = {}) {
  await district.do('access grant', { user, role, ...more });
  return signedIn(district, user);
}
