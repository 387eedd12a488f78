import { Controller, Get } from '@nestjs/common';
import { commands } from '@pecan/app';
import { nextYearSteps } from '@pecan/next-year';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { reportLink } from './links';
import { withLinks } from './step-links';

/** A remedy names its commands as the command line does. */
const commandsNamedIn = (remedy: string): string[] =>
  commands.map(({ name }) => name).filter((name) => name.includes(' ') && remedy.includes(name));

@Controller('next-year')
@Admits('read pay')
export class NextYearPages {
  @Get()
  async steps(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { year, schoolYear, toMove, cards, checks } = await visitor.ask(nextYearSteps, {});
    // A mass update would otherwise open on this year's jobs.
    const onNewYear = { schoolYear, plan: toMove ? 'Y' : undefined };
    const failing = checks
      .filter(({ findings }) => findings > 0)
      .map((check) => ({
        ...check,
        ...withLinks(
          { commands: commandsNamedIn(check.remedy), reports: [] },
          /\bmass /.test(check.remedy) ? onNewYear : {},
          visitor,
        ),
        href: reportLink('new-year-findings', { check: check.name }),
      }));
    const passing = checks.filter(({ findings }) => findings === 0);
    return page('next-year', {
      title: year ? `The new year, ${year}` : 'The new year',
      cards: cards.map(({ title, steps }) => ({
        title,
        steps: steps.map((step) => withLinks(step, {}, visitor)),
      })),
      failing,
      passing: [...Map.groupBy(passing, ({ group }) => group)].map(([title, own]) => ({ title, checks: own })),
      passed: passing.length,
      checks: checks.length,
    });
  }
}
