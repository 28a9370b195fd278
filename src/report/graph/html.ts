import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../support/package-root.ts";
import { escapeXml } from "../xml.ts";
import type { PageAtlas } from "./atlas.ts";

// The page may run its own script, and may load nothing.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

export function toHtml(atlas: PageAtlas): string {
  const built = (name: string): string => readFileSync(join(packageRoot, "dist/page", name), "utf8");
  const data = JSON.stringify(atlas).replace(
    /[^ -;=-~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(atlas.title)}: architecture</title>
<style>${built("page.css")}</style>
${built("body.html")}
<script type="application/json" id="atlas">${data}</script>
<script>${built("page.js")}</script>
</html>`;
}
