import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that went into a bundle, given the paths of its inputs. */
export function licenceNotices(bundled) {
  const packages = new Set(
    bundled.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...packages].map((folder) => {
    const read = (name) => readFileSync(join(folder, name), "utf8");
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(read("package.json"));
    return `${name}\n\n${licence ? read(licence) : license}`;
  });
  return [...new Set(notices)].join(`\n${"-".repeat(80)}\n`);
}
