/**
 * Which of a station's routes conflict. The interlocking knows only resources, so the conflicts are covered by groups
 * in which every route conflicts with every other; each group then stands for one resource.
 */
export class ConflictGraph {
  private readonly rivals: Set<number>[];
  /** By route: the rivals that no group has it with yet. It counts itself, so that each route is in some group. */
  private readonly uncovered: Set<number>[];

  /** The routes of each of `groups` conflict with each other. */
  constructor(count: number, groups: number[][]) {
    this.rivals = Array.from({ length: count }, (_, route) => new Set([route]));
    for (const group of groups) for (const route of group) for (const other of group) this.rivals[route].add(other);
    this.uncovered = this.rivals.map((rivals) => new Set(rivals));
  }

  allConflict(group: number[]): boolean {
    return group.every((route) => group.every((other) => this.rivals[route].has(other)));
  }

  /** Notes that a resource keeps these routes apart, and says whether that adds anything. */
  cover(group: number[]): boolean {
    let isNeeded = false;
    for (const route of group) for (const other of group) isNeeded = this.uncovered[route].delete(other) || isNeeded;
    return isNeeded;
  }

  /** Groups for the conflicts that are still uncovered, each grown as large as it will go, so that there are few. */
  coverRest(): number[][] {
    const groups: number[][] = [];
    this.uncovered.forEach((open, route) => {
      while (open.size > 0) {
        const group = [route];
        for (const other of open)
          if (other !== route && group.every((member) => this.rivals[other].has(member))) group.push(other);
        this.cover(group);
        groups.push(group);
      }
    });
    return groups;
  }
}
