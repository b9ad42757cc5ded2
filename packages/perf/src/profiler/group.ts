// The profilers of a page's several sketches, which take turns to show.

/** What a group needs of a profiler. */
interface Member {
  show(): void;
  hide(): void;
}

const groups = /* @__PURE__ */ new WeakMap<Member, readonly Member[]>();

/** Tells a profiler of its group, whose list may change later. */
export function joinGroup(member: Member, group: readonly Member[]): void {
  groups.set(member, group);
}

/** Such as "2/3". Undefined for a profiler that is alone. */
export function placeOf(member: Member): string | undefined {
  const group = groups.get(member) ?? [];
  return group.length > 1 ? `${group.indexOf(member) + 1}/${group.length}` : undefined;
}

export function showNext(member: Member): void {
  const group = groups.get(member) ?? [member];
  member.hide();
  group[(group.indexOf(member) + 1) % group.length].show();
}
