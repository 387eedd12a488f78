import { createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import type { Needs as Permissions } from '@pecan/ledger';
import type { Request } from 'express';
import { Visit } from './visit';
import { Visitor } from './visitor';

export const ADMITS = 'pecan:admits';
export const TAKES_FILES = 'pecan:takes-files';
export const NEVER_A_JOB = 'pecan:never-a-job';

export type Admission = Permissions | ((visit: Visit) => Permissions) | 'anyone' | 'any user';

/** Who may use a route. One without this admits nobody. The pipeline and the viewer still decide for themselves. */
export const Admits = (who: Admission): MethodDecorator & ClassDecorator => SetMetadata(ADMITS, who);

export const TakesFiles = (): MethodDecorator => SetMetadata(TAKES_FILES, true);

/** For a route that asks after a job, or that ends the session with which its user would come back for one. */
export const NeverAJob = (): MethodDecorator => SetMetadata(NEVER_A_JOB, true);

const visitIn = (context: ExecutionContext): Visit | undefined =>
  Visit.of(context.switchToHttp().getRequest<Request>());

/** The request, whoever made it. */
export const TheVisit = createParamDecorator((_: unknown, context) => visitIn(context));

/** The request of someone who is signed in. */
export const TheVisitor = createParamDecorator((_: unknown, context) => Visitor.of(visitIn(context)));
