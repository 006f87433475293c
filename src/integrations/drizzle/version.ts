import { npmVersion } from 'drizzle-orm/version';

const [major = 0, minor = 0] = /* @__PURE__ */ npmVersion.split('.').map(Number);

export const isVersion1: boolean = major === 1;

/** These treat arrays and JSON in ways that are neither those of 0.45 nor those of 1.0. */
const EARLY_PREVIEW = /^1\.0\.0-(?:beta|rc\.[1-3]\b)/;

/** Columns are built on Drizzle's inner classes, which other versions do not share. */
export function checkVersion(): void {
  if (isVersion1 ? !EARLY_PREVIEW.test(npmVersion) : major === 0 && minor >= 44) return;
  throw new Error(
    `ts-subrange/drizzle needs drizzle-orm 0.44 to 1.x (of the previews of 1.0, rc.4 or later), found ${npmVersion}`,
  );
}
