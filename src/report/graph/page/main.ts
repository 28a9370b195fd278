import { plural } from "../../../support/text.ts";
import type { Link, PageAtlas } from "../atlas.ts";
import type { Arrow, Box } from "../picture.ts";
import type { Actions } from "./actions.ts";
import { connectSearch, connectTheme } from "./controls.ts";
import { button, byId } from "./dom.ts";
import { boxWith, type Level, Levels, stepIn } from "./levels.ts";
import { panelsFor } from "./panel.ts";
import { fromHash, type Place, toHash } from "./place.ts";
import { offencesOf } from "./rows.ts";
import { Stage } from "./stage.ts";

const atlas = JSON.parse(byId("atlas").textContent) as PageAtlas;
const levels = new Levels(atlas);
const offences = offencesOf(atlas);
const panel = byId("panel");
/** The panel of each visited place, so that Back restores its open lists and its scroll position. */
const leftPanels = new Map<string, { contents: Node[]; scroll: number }>();
let place = fromHash(location.hash);
let level: Level;

/** The current place, with nothing selected. */
const here = (): Place => ({ opened: levels.at(place.opened).opened, cycle: level.cycle });
const pathOf = (file: number): string => atlas.files[file]!.path;

const actions: Actions = {
  choose(subject) {
    if ("from" in subject) go({ ...here(), from: subject.from.name, to: subject.to.name });
    else if (levels.isFile(subject)) go({ ...here(), file: pathOf(subject.files[0]!) });
    else go({ ...here(), from: subject.name });
  },
  open(box) {
    if (levels.isFile(box) || level.cycle !== undefined) {
      actions.choose(box);
      focusDetails();
    } else {
      go({ opened: [...level.opened, box.name] });
      byId("stage").focus();
    }
  },
  showFile(file) {
    go({ opened: levels.showing(file).opened, file: pathOf(file) });
    focusDetails();
  },
  showLink(link) {
    const isInCycle = level.cycle !== undefined && stepIn(link, level.cycle);
    const target = isInCycle ? level : levels.showing(link.from, link.to);
    const [from, to] = [link.from, link.to].map((file) => boxWith(target, file)!.name);
    go({
      ...(isInCycle ? here() : { opened: target.opened }),
      from,
      to,
      file: pathOf(link.from),
      line: link.line,
    });
  },
  showCause(cause) {
    const { file, link } = offences.find((each) => each.cause === cause)!;
    const isDrawn = level.cycle === undefined && arrowsWith(cause).length > 0;
    go({ opened: (isDrawn ? level : levels.showing(file, link?.to)).opened, cause });
  },
  showCycle: (cycle) => go({ ...here(), cycle }),
};
const panels = panelsFor(atlas, offences, actions);
const stage = new Stage(atlas, offences, actions);

function arrowsWith(cause: number): Arrow[] {
  const hasCause = ({ violations }: Link) => violations?.some((each) => each.cause === cause);
  return level.picture.arrows.filter(({ links }) => links.some(hasCause));
}

/** What the place selects. A name that is not in the picture selects nothing. */
function selection(): { chosen: (Box | Arrow)[]; details: () => Node[] } {
  const { boxes, arrows } = level.picture;
  const file = atlas.files.findIndex(({ path }) => path === place.file);
  const arrow = arrows.find(({ from, to }) => from.name === place.from && to.name === place.to);
  const picked = arrow?.links.find(({ from, line }) => from === file && line === place.line);
  if (arrow) return { chosen: [arrow], details: () => panels.arrow(arrow, level, picked) };
  const holder = boxWith(level, file);
  if (holder) return { chosen: [holder], details: () => panels.file(file) };
  const box = boxes.find(({ name }) => name === place.from);
  if (box) return { chosen: [box], details: () => panels.box(box, level) };
  const { cause = -1 } = place;
  if (atlas.causes[cause]) return { chosen: arrowsWith(cause), details: () => panels.cause(cause) };
  return {
    chosen: [],
    details: () => (level.cycle === undefined ? panels.overview(level) : panels.cycle(level)),
  };
}

function go(next: Place): void {
  const hash = toHash({ matrix: place.matrix, ...next });
  if (hash !== toHash(place)) {
    try {
      history.pushState(hash, "", hash);
    } catch {
      // A frame that has no URL of its own, as in an editor, may only keep the state.
      history.pushState(hash, "");
    }
  }
  leftPanels.delete(hash);
  show(hash);
}

function show(hash: string): void {
  keepPanel();
  place = fromHash(hash);
  const { cycle = -1 } = place;
  level = atlas.cycles[cycle] ? levels.ofCycle(cycle) : levels.at(place.opened);
  const { opened } = here();
  const { members, unit } = atlas.cycles[cycle] ?? {};
  byId("trail").replaceChildren(
    ...[atlas.title, ...opened].map((name, depth) =>
      button(name, () => go({ opened: opened.slice(0, depth) })),
    ),
    ...(members ? [button(`cycle of ${plural(members.length, unit!)}`, () => go({ opened, cycle }))] : []),
  );
  byId("show-graph").ariaPressed = String(!place.matrix);
  byId("show-matrix").ariaPressed = String(place.matrix);
  drawStage();
  showDetails();
}

function drawStage(): void {
  stage.show(level, place.matrix === true, new Set(selection().chosen));
}

function keepPanel(): void {
  if (panel.hasChildNodes() && !panel.classList.contains("results"))
    leftPanels.set(toHash(place), { contents: [...panel.childNodes], scroll: panel.scrollTop });
}

function showDetails(): void {
  const left = leftPanels.get(toHash(place));
  const hadFocus = panel.contains(document.activeElement);
  panel.classList.remove("results");
  panel.replaceChildren(...(left?.contents ?? selection().details()));
  panel.scrollTop = left?.scroll ?? 0;
  if (hadFocus) focusDetails();
}

function focusDetails(): void {
  panel.querySelector("h2")?.focus({ preventScroll: true });
}

/** First clears the selection, then leaves the cycle or the box. */
function backOut(): void {
  const hasSelection = (place.from ?? place.file ?? place.cause) !== undefined;
  if (hasSelection) go(here());
  else go({ opened: level.cycle === undefined ? level.opened.slice(0, -1) : place.opened });
}

const clicks: Record<string, () => void> = {
  "show-graph": () => go({ ...place, matrix: false }),
  "show-matrix": () => go({ ...place, matrix: true }),
  "zoom-in": () => stage.zoomBy(1),
  "zoom-out": () => stage.zoomBy(-1),
  "zoom-fit": () => stage.fit(),
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
byId("stage").addEventListener("click", (event) => {
  // Use the event path from before the click, because the target may have been redrawn since.
  const hit = event
    .composedPath()
    .some((each) => each instanceof Element && each.matches("button, [role=button]"));
  if (!hit) go(here());
});

const keys: Record<string, () => void> = {
  Escape: backOut,
  "/": () => byId("search").focus(),
  d: focusDetails,
  D: focusDetails,
};
addEventListener("keydown", (event) => {
  if (event.target === byId("search") || event.ctrlKey || event.metaKey || event.altKey) return;
  if (!Object.hasOwn(keys, event.key)) return;
  event.preventDefault();
  keys[event.key]!();
});
addEventListener("popstate", ({ state }) => show(typeof state === "string" ? state : location.hash));
addEventListener("resize", () => {
  stage.forget();
  drawStage();
});
connectSearch((query) => {
  keepPanel();
  if (query === "") return showDetails();
  panel.classList.add("results");
  panel.replaceChildren(...panels.search(query));
  panel.scrollTop = 0;
});
connectTheme();
show(location.hash);
