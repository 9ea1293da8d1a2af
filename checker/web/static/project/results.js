// The server's results for the open project.
//
// After each edit the server gives an outline: it joins the layers, and divides the positions into parts that do not
// depend on each other. A part has a digest of all that it rests on, and is judged again only if that is new.

import { Answer } from "../base/answer.js";
import { same } from "../base/paths.js";
import { ask, linesOf, server } from "../base/server.js";
import { known, t } from "../base/words.js";
import { keyOf } from "./entries.js";
import { store } from "./store.js";

/** Milliseconds without an edit, after which the slower work starts, and between two looks at an analysis. */
export const QUIET = 350;
export const STATUSES = ["mistake", "fail", "open", "pass", "unjudged", "excluded", "pending", "unchecked"];
const WORST_FIRST = ["mistake", "unchecked", "pending", "fail", "open", "pass"];
const SPARE_ANSWERS = 20;
const NO_LIST = { rows: [], plans: [], waiting: [], facts: [], problems: [] };
const NO_OUTLINE = { parts: [], floors: [], notices: [], unread: [], asked_again: [], left_over: [], renamed: [], submitted: {} };

/**
 * `outline` is the latest, and `isCurrent` tells whether it belongs to the project as it stands. `items` are the
 * positions as {key, floor, id, reference, row}, and `status` is that of the whole project. `analysing` lists the parts
 * whose analysis runs, and `analyses` counts those that have ended. With `isWithheld`, no verdict may be shown.
 * `refusals` say why the server could give no outline.
 */
export const results = {};

let state = {};

function stateOfProject() {
  const owner = [store.keeper.key, server.run];
  if (!same(owner, state.owner ?? [])) {
    const [outlines, lists, progress] = [new Answer(), new Answer(), new Answer()];
    state = { owner, outlines, lists, progress, byDigest: new Map(), latest: new Map(), version: 0, analyses: 0 };
  }
  return state;
}

/** Returns the worst of the statuses that a set or a map has. */
export const worstOf = (statuses) => WORST_FIRST.find((status) => statuses.has(status));

export const asProblems = (lines) => lines.map((message) => ({ message, key: [] }));

async function fetchPart(own, { name, digest, positions }) {
  const question = { ...store.project, part: name, owner: `${store.keeper.key} ${name}` };
  const answer = await ask("list", question).catch((error) => {
    if (!error.problems) throw error;
    const rows = positions.map((reference) => ({ ...reference, reference, status: "mistake", title: linesOf(error)[0] }));
    return { ...NO_LIST, rows, problems: asProblems(error.problems) };
  });
  // While a new opening is half typed in, the slab stays in the picture.
  if (answer.problems.length && !answer.plans.length)
    answer.plans = (own.latest.get(name)?.plans ?? []).map((plan) => ({ ...plan, positions: {} }));
  own.byDigest.set(digest, answer);
  own.latest.set(name, answer);
  own.version++;
}

async function followAnalyses(own, parts) {
  for (const { digest } of parts) {
    const answer = own.byDigest.get(digest);
    answer.share = (await ask("progress", answer.waiting)).share;
    if (answer.share !== null) continue;
    own.byDigest.delete(digest);
    own.analyses++;
  }
  own.version++;
}

/** Asks for the part of the floor that is shown first, and then for the others. */
function fetchMissing(own, parts) {
  const missing = parts.filter(({ digest }) => !own.byDigest.has(digest));
  const next = missing.find(({ floors }) => floors.includes(store.place.floor)) ?? missing[0];
  if (next) own.lists.of([next.digest, own.version], () => fetchPart(own, next));
  const waiting = parts.filter(({ digest }) => own.byDigest.get(digest)?.waiting.length);
  if (waiting.length) own.progress.of([own.version], () => followAnalyses(own, waiting), QUIET);
  const used = new Set(parts.map(({ digest }) => digest));
  for (const digest of [...own.byDigest.keys()].filter((other) => !used.has(other)).slice(0, -SPARE_ANSWERS))
    own.byDigest.delete(digest);
}

/** Without a current `answer`, the `latest` gives the places and the positions of the plan, and never a verdict. */
function rowsOf(part, answer, latest, isWithheld) {
  const unjudged = ({ floor, id, name, part, reference, at }, title) => {
    return { floor, id, name, part, reference, at, title, status: isWithheld ? "unchecked" : "pending" };
  };
  if (answer) {
    const title = answer.waiting.length ? t("being_analysed") : "";
    return answer.rows.map((row) => (row.status !== "mistake" && (isWithheld || title) ? unjudged(row, title) : row));
  }
  const earlier = new Map((latest?.rows ?? []).map((row) => [keyOf(row.reference), row]));
  const listed = part.positions.map((reference) => earlier.get(keyOf(reference)) ?? { ...reference, reference });
  const keys = new Set(part.positions.map(keyOf));
  const drawn = [...earlier].filter(([key, row]) => row.is_implied && !keys.has(key)).map(([, row]) => row);
  return [...listed, ...drawn].map((row) => unjudged(row));
}

function gathered({ byDigest, latest, analyses }, outline, isCurrent, refusals) {
  const isWithheld = !server.online || outline.unread.length > 0 || Boolean(refusals);
  const answers = outline.parts.map(({ digest }) => (isCurrent ? byDigest.get(digest) : undefined));
  const seen = outline.parts.map(({ name }, place) => answers[place] ?? latest.get(name));
  const rows = outline.parts.flatMap((part, place) => rowsOf(part, answers[place], seen[place], isWithheld));
  const order = new Map(outline.floors.map(({ id }, place) => [id, place]));
  const items = rows.map((row) => ({ key: keyOf(row.reference), floor: row.floor, id: row.id, reference: row.reference, row }));
  items.sort((a, b) => (order.get(a.floor) ?? -1) - (order.get(b.floor) ?? -1));
  const statusOf = (answer) => (!answer ? "pending" : answer.problems.length ? "mistake" : answer.status);
  const statuses = new Set([...rows.map(({ status }) => status), ...answers.map(statusOf), !isCurrent && "pending"]);
  const worst = worstOf(statuses);
  const problems = seen.flatMap((answer) => answer?.problems ?? []);
  return {
    outline,
    isCurrent,
    isWithheld,
    refusals,
    items,
    analyses,
    status: isWithheld || !worst || (worst === "pass" && !rows.some(({ status }) => status === "pass")) ? "unchecked" : worst,
    plans: new Map(seen.flatMap((answer) => answer?.plans ?? []).map((plan) => [plan.id, plan])),
    facts: [...new Set(seen.flatMap((answer) => answer?.facts ?? []))],
    problems: [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()],
    analysing: outline.parts.flatMap(({ floors }, place) => (answers[place]?.waiting.length ? { floors, ...answers[place] } : [])),
  };
}

/** Asks for what is missing, and brings `results` up to date. It is called each time before the page is drawn. */
export function updateResults() {
  if (!store.project) return;
  const [own, { project }] = [stateOfProject(), store];
  const isTyping = own.outlines.last && document.activeElement.matches("input, textarea");
  const { value, problems } = own.outlines.of([project], () => ask("outline", project), isTyping ? QUIET : 0);
  if (value) fetchMissing(own, value.parts);
  const inputs = [own, own.outlines.last, value, problems, own.version, server.online, known.language];
  if (!same(inputs, results.inputs ?? []))
    Object.assign(results, { inputs }, gathered(own, own.outlines.last ?? NO_OUTLINE, Boolean(value), problems));
}

export const floorNames = () => results.outline.floors.map(({ id }) => id);
export const floorNamed = (name) => results.outline.floors.find(({ id }) => id === name);
