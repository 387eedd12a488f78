import { refusalOf } from '../../support/district';
import { duty, hourly, january, JANUARY, payDate, SmallDistrict } from '../../support/small-district';

describe('a slip that would pay or book the wrong amount', () => {
  it("a dock above its own job's pay fails, though another job would cover it", async () => {
    const overdocked = {
      jobs: [{ 'Dock Rate': 300 }, hourly(20)],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 100 }],
      'leave-transmittals': [{ 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: 20 }],
    };
    // 6,000 off a salary of 5,000 would leave position 02 a TRS gross of -1,000.
    expect(await (await SmallDistrict.of([overdocked, {}])).pay()).toMatchObject({
      notices: [{ level: 'failure', employee: '000001' }],
      checks: [{ 'Emp Nbr': '000002' }],
    });
  });

  it('a transmittal is paid once, though the employee moves to a frequency with the same pay date', async () => {
    const person = { jobs: [hourly(20)], 'extra-duty-transmittals': [duty('S', 1000)] };
    const district = await SmallDistrict.of(person, { files: { 'pay-dates': [payDate(JANUARY, 5)] } });
    await district.pay(JANUARY);
    await district.amend({ jobs: person.jobs, employee: { Frequency: 5 } });
    expect((await district.pay(JANUARY, { frequency: 5 })).checks).toEqual([]);
  });

  it('fewer Remaining Payments without a Contract Balance get a warning', async () => {
    // The balance is the whole 60,000, so the third payment would be 50,000.
    const district = await SmallDistrict.of({});
    expect((await district.amend({ jobs: [{ 'Remaining Payments': 3 }] })).notices).toHaveLength(1);
  });

  it('an Accrued Balance cannot change once no payment is left to release it', async () => {
    const job = { 'Contract Balance': 5000, 'Remaining Payments': 1 };
    const { district } = await january({ jobs: [{ ...job, 'Accrued Balance': 4000 }] });
    const refusal = await refusalOf(district.amend({ jobs: [{ ...job, 'Accrued Balance': 4500 }] }));
    expect(refusal.problems).toHaveLength(1);
  });
});
