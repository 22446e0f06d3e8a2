/** What the command is asked for. Without a directory it starts in the workspace folder. */
export interface Selection {
  patterns: string[];
  directory?: string;
}

/** One node of a request. It is shared if another module has a node of the same id. */
export interface Target {
  pattern: string;
  directory?: string;
  isShared: boolean;
}

/** An id means its node in every module, so namesakes are told apart by where the command starts. */
export function selectionOf(included: Target[], excluded: Target[]): Selection {
  const [directory, ...others] = new Set(included.map((target) => target.directory));
  const isNarrowed = others.length === 0 && included.some((target) => target.isShared);
  const exclusions = excluded.filter((target) => (isNarrowed ? target.directory === directory : !target.isShared));
  return {
    patterns: [...new Set(included.map(({ pattern }) => pattern)), ...exclusions.map(({ pattern }) => `!${pattern}`)],
    ...(isNarrowed && { directory }),
  };
}
