import { firstNodeAt, lastNodeAt } from '../../dynamics/nodes.js';
import type { Profile } from '../../dynamics/profile.js';
import { isHalt } from '../../railway/halts.js';
import { type Step, StepKind, stretchOf, type Timing } from '../../signalling/path.js';
import { routeBetween } from '../../signalling/steps.js';
import type { Approach } from '../../signalling/system.js';
import type { Draft } from './draft-steps.js';
import { firstChoices, type PathRequest } from './request.js';
import type { Schedule } from './schedule.js';

/** Turns the drafts' positions into nodes of the finished profile, and gives each step its times. */
export function finishSteps(
  drafts: Draft[],
  approaches: Approach[],
  profile: Profile,
  schedule: Schedule,
  timings: Timing[],
  { route, vehicle: { braking }, choices }: PathRequest,
): Step[] {
  const stationTimings = timings.filter((timing) => !timing.isHalt);
  const used = firstChoices(choices);
  return drafts.map(({ kind, visit, block, sectionVisit, system, position, canWait, clear, isWait }, index): Step => {
    const { station } = route.stations[visit];
    const timing = isWait ? (timings.find(({ departure }) => departure === position) as Timing) : stationTimings[visit];
    const inbound = visit > 0 ? route.ways[visit - 1].way : undefined;
    const outbound = route.ways[visit]?.way;
    const standing = (isWait ?? kind === StepKind.Exit) && timing.stops;
    const reaction = system.reactionTime(standing);
    const setting = kind === StepKind.Block ? system.blockSetting : station.times.setting;
    const throatRoute = isHalt(station) ? undefined : routeBetween(inbound, outbound, used, kind, visit);
    const appears = index === 0 && timing.stops;
    const { points, caution, sightings } = approaches[index];
    const nodeAt = (at: number): number => (appears ? 0 : standing ? timing.departureNode : lastNodeAt(profile, at));
    const brakeNode = nodeAt(points[0]);
    const pacedNode = points[1] === points[0] ? brakeNode : nodeAt(points[1]);
    const isWarned = caution !== undefined || sightings !== undefined;
    const fastest = profile.speedSquared[pacedNode];
    const pacedSpeedSquared = Math.min(
      isWarned ? fastest / stretchOf(schedule, Math.max(0, pacedNode - 1)) ** 2 : fastest,
      2 * braking * Math.max(0, position - profile.position[pacedNode]),
    );

    const clearNode = index === drafts.length - 1 && timing.stops ? timing.departureNode : firstNodeAt(profile, clear);
    const far = drafts[index + 1]?.kind === StepKind.Entry ? route.stations[visit + 1].station : undefined;
    const clearBefore = firstNodeAt(profile, index > 0 ? drafts[index - 1].clear : clear);
    const flatOut = schedule.minimum[clearNode] - schedule.minimum[clearBefore];
    const planned = schedule.planned[clearNode] - schedule.planned[clearBefore];
    const releaseAfter = (passage: number): number =>
      kind === StepKind.Entry ? station.times.release : system.blockRelease(passage, far?.times);
    return {
      kind,
      visit,
      block,
      sectionVisit,
      position,
      brakeNode,
      pacedNode,
      pacedSpeedSquared,
      eases: pacedNode > brakeNode || (isWarned && pacedSpeedSquared < fastest * (1 - 1e-9)),
      isWarned,
      caution,
      sightings,
      standing,
      lead: isWait ? 0 : (throatRoute?.settingTime ?? setting) + reaction,
      reaction,
      canWait,
      clearNode,
      release: releaseAfter(Math.max(flatOut, planned)),
      lateRelease: releaseAfter(flatOut),
    };
  });
}
