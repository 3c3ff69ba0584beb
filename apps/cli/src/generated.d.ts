/** Written by build.mjs. */
declare module 'xylem:generated' {
  export const version: string;
  /** By the name of their folder in src/commands. */
  export const commands: ReadonlyMap<string, () => Promise<{ default(command: import('commander').Command): void }>>;
}
