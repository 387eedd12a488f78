import { leaveActivity } from './activity.report';
import { detailSequenceAuditTrail, sequenceAuditTrail, ytdSequenceAuditTrail } from './audit-trail.report';
import { leaveDock } from './dock.report';
import { employeeSubstitutes } from './substitutes.report';
import { leaveTransmittalReport, ytdLeaveTransmittalReport } from './transmittals.report';

export const leavePayArea = {
  reports: [
    ...[employeeSubstitutes, leaveTransmittalReport, ytdLeaveTransmittalReport, sequenceAuditTrail],
    ...[detailSequenceAuditTrail, leaveDock, ytdSequenceAuditTrail, leaveActivity],
  ],
};
