import { Controller, Get } from '@nestjs/common';
import { headingOf } from '@pecan/kernel';
import { type Job, KEEP_MINUTES } from '../http/jobs';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';

function shown({ id, started, ended, visitor: { visit } }: Job): object {
  const [kind = 'home', name = ''] = visit.request.path.split('/').filter(Boolean);
  const about = [...(kind === 'previews' ? ['Work that you reviewed'] : [headingOf(kind), name]), visit.query.format]
    .filter(Boolean)
    .join(' ');
  return { id, started, ended, about, progress: visit.progress };
}

const jobOf = (visitor: Visitor): Job => visitor.visit.site.jobs.named(visitor.visit.path.id, visitor);

@Controller('jobs')
@Admits('any user')
export class JobPages {
  @Get()
  list(@TheVisitor() visitor: Visitor): Reply {
    return page('jobs', {
      title: 'Your jobs',
      jobs: visitor.visit.site.jobs.of(visitor).map(shown),
      minutes: KEEP_MINUTES,
    });
  }

  @Get(':id')
  async job(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const job = jobOf(visitor);
    if (!job.ended) return page('job', { title: 'Working', job: shown(job), minutes: KEEP_MINUTES });
    if (job.ended.isFile && !visitor.visit.query.download)
      return page('job', { title: 'Your file is ready', job: shown(job), minutes: KEEP_MINUTES });
    const answer = await job.answer;
    const { method, originalUrl } = job.visitor.visit.request;
    return 'view' in answer && method === 'GET'
      ? { ...answer, data: { ...answer.data, address: originalUrl } }
      : answer;
  }

  @Get(':id/progress')
  progress(@TheVisitor() visitor: Visitor): Reply {
    const job = jobOf(visitor);
    return fragment('progress', { job: shown(job) });
  }
}
