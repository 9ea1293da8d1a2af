// The server's results for the open project.
//
// Each is filed under the very objects that it was computed from: the position, those that it depends on, and the
// context. An edit makes a new object, so an old result can never be taken for a current one, however late it arrives.

import { same } from "./paths.js";
import { floorOf, floorsOf, hasPlan, isUnread, keyOf, layout, mayHavePlace, nearOnes, part, REVIEW } from "./scopes.js";
import { ask, server } from "./server.js";
import { notify, store } from "./store.js";
import { known, t } from "./words.js";

// The engine's time goes with the kinds of position far more than with their number, so lots are large.
const FIRST_CHUNK = 40;
const CHUNK_ROWS = 10_000;
const CHUNK_POSITIONS = 2500;
/** Milliseconds without an edit, after which the slower work starts, and between two looks at an analysis. */
const QUIET = 350;
const PENDING = { status: "pending" };
const NO_LIST = { implied: [], plans: [], waiting: [], facts: [], problems: [] };

let context = null;
let contextOf = [];

/** All that a result depends on beside positions and plans. The wording of the project's details does not. */
function current() {
  const inputs = [store.project.document, known.language, server.run];
  if (!same(inputs, contextOf)) {
    contextOf = inputs;
    const { positions, project, ...head } = part([]);
    const unusual = Object.entries(project).filter(
      ([key, value]) => !Object.hasOwn(known.details, key) || typeof (value ?? "") !== "string",
    );
    const key = JSON.stringify([store.keeper.key, head, floorsOf().map(hasPlan), unusual, known.language, server.run]);
    if (key !== context?.key) {
      const lastSeen = context?.project === store.keeper.key ? context.lastSeen : new Map();
      context = { key, project: store.keeper.key, lastSeen, rows: new WeakMap(), views: new WeakMap() };
      Object.assign(context, { sheets: new Map(), facts: new Set(), problems: [] });
    }
    context.crowd = null;
  }
  return context;
}

export const only = (...positions) => part(positions);
export const hasRepeatedId = (position) => layout().repeated.has(position);

/** Whether no verdict may be shown at all: the server is gone, or a part of the file was not read. */
export const withheld = () => !server.online || store.project.unread.length > 0;

// Floors with plans.

const isGuest = (position) => position === store.place.guest;

function scopeOf(position) {
  const { scopes, scopeOf, isOne } = layout();
  return isGuest(position) ? scopes.get(isOne ? "" : position.floor) : scopeOf.get(position);
}

/** What is known of a scope as it stands: {views, answer, share}. `share` tells the progress of its analysis. */
export function sheetOf(scope) {
  const { sheets } = current();
  const sheet = sheets.get(scope.name);
  if (sheet?.scope === scope) return sheet;
  const holds = sheet && same(sheet.scope.floors, scope.floors) && same(sheet.scope.positions, scope.positions);
  sheets.set(scope.name, holds ? Object.assign(sheet, { scope }) : { scope, views: new Map() });
  return sheets.get(scope.name);
}

const sheets = () => [...layout().scopes.values()].map(sheetOf);
/** So that a plan and its positions do not vanish at every edit. Never for a verdict. */
const latest = ({ answer, scope }) => answer ?? current().lastSeen.get(scope.name);
const waits = (row, title) => ({ ...PENDING, at: row.at, floor: row.floor, title });

function planRow(sheet, position) {
  const row = sheet.answer?.rows.get(isGuest(position) ? keyOf(position.floor, position.id) : position);
  return row ?? (sheet.answer ? { status: "unchecked" } : PENDING);
}

/** The plans as they are drawn, by the floor's id. */
export const plans = () => new Map(sheets().flatMap((sheet) => latest(sheet)?.plans.map((p) => [p.id, p]) ?? []));

/** The floors that are being analysed, as {name, share}. */
export const analysing = () =>
  sheets().flatMap(({ scope, answer, share = 0 }) => (answer?.waiting.length ? { name: scope.name, share } : []));

// Positions without a plan.

/** Who may be whose neighbour, and the floors on which that is not known yet. */
function crowd() {
  const { rows } = current();
  if (!context.crowd) {
    const distinct = layout().loose.filter((position) => !hasRepeatedId(position));
    const unknown = distinct.filter((position) => !rows.has(position) && mayHavePlace(position));
    context.crowd = { distinct, unsure: new Set(unknown.map((position) => floorOf(position))) };
  }
  return context.crowd;
}

function nearTo(position) {
  if (!current().rows.has(position)) return [];
  crowd().near ??= nearOnes(crowd().distinct, (other) => context.rows.get(other));
  return [...(crowd().near.get(position) ?? [])];
}

const isFaulty = (position) => context.rows.get(position)?.status === "mistake";
const companyOf = (position) => nearTo(position).filter((other) => !isFaulty(other));
const areSame = (some, others) => some.length === others.length && some.every((one) => others.includes(one));
const fits = (result, position) => areSame(result.company, companyOf(position));

function looseRow(position) {
  const row = current().rows.get(position);
  if (!row?.at || row.status === "mistake") return row ?? PENDING;
  // A neighbour never makes a failure good.
  if (crowd().unsure.has(row.floor)) return row.status === "fail" ? row : waits(row);
  if (nearTo(position).some(isFaulty)) return { ...waits(row, t("held_back")), status: "unchecked" };
  return fits(row, position) ? row : waits(row);
}

// What is shown.

const shown = (row) => (withheld() && row.status !== "mistake" ? { ...waits(row), status: "unchecked" } : row);

/** A position's line in the list. */
export function rowOf(position) {
  const scope = scopeOf(position);
  const row = scope ? planRow(sheetOf(scope), position) : looseRow(position);
  return hasRepeatedId(position) ? { ...waits(row, t("repeated_id")), status: "mistake" } : shown(row);
}

/** The positions that only the plans bring, as {id, floor, row}. */
export function implied() {
  const listed = new Set(layout().scopes.size ? store.project.document.positions.map((p) => keyOf(floorOf(p), p.id)) : []);
  return sheets().flatMap((sheet) =>
    (latest(sheet)?.implied ?? [])
      .filter(({ floor, id }) => sheet.answer || !listed.has(keyOf(floor, id)))
      .map((row) => ({ id: row.id, floor: row.floor, row: shown(sheet.answer ? row : waits(row)) })),
  );
}

export const STATUSES = ["mistake", "fail", "open", "pass", "pending", "unchecked"];

let review = { problems: [] };
const hasReview = () => REVIEW.some((section) => store.document[section] != null);
const reviewProblems = () => (hasReview() && review.project === store.keeper.key ? review.problems : []);

/** The counts by status, and the status of the whole project. */
export function totals() {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0]));
  for (const position of store.project.document.positions) counts[rowOf(position).status]++;
  for (const { row } of implied()) counts[row.status]++;
  const beside = {
    mistake: reviewProblems().length > 0 || sheets().some(({ answer }) => answer?.problems.length),
    unchecked: floorsOf().some(isUnread),
    pending: sheets().some(({ answer }) => !answer),
  };
  const worst = ["mistake", "unchecked", "pending", "fail", "open", "pass"].find((name) => counts[name] || beside[name]);
  return { counts, status: withheld() ? "unchecked" : (worst ?? "unchecked") };
}

const distinct = (problems) => [...new Map(problems.map((p) => [`${p.path} ${p.message}`, p])).values()];
let sharedOf = { inputs: [] };

/** The facts that apply to any position, and the mistakes outside the positions, as far as they are known. */
export function shared() {
  const { facts, problems, started } = current();
  const inputs = [problems, hasReview() && review, ...sheets().map(({ answer }) => answer?.problems)];
  if (!same(inputs, sharedOf.inputs))
    sharedOf = { inputs, problems: distinct([problems, reviewProblems(), ...inputs.slice(2)].flatMap((p) => p ?? [])) };
  return { facts, problems: sharedOf.problems, started };
}

const shownPosition = () => (store.place.screen === "position" ? store.document.positions[store.place.position] : null);
const outline = (row) => JSON.stringify([row?.status, row?.case, row?.shown, row?.remarks]);
const viewKey = (position) => (isGuest(position) ? keyOf(position.floor, position.id) : position);

function filedView(position) {
  const scope = scopeOf(position);
  if (!scope) {
    const view = current().views.get(position);
    return view && (!view.row || crowd().unsure.has(floorOf(position)) || fits(view, position)) ? view : null;
  }
  const sheet = sheetOf(scope);
  const view = sheet.views.get(viewKey(position));
  if (!view || !sheet.answer || view.isFinal || sheet.answer.waiting.length) return view;
  if (outline(view.row) === outline(planRow(sheet, position))) return view;
  sheet.needsWhole = true;
  return null;
}

/** The server's answer for the position and load case that are shown, if it is there yet. `rowOf` has the verdict. */
export function currentView() {
  const view = shownPosition() && filedView(shownPosition());
  return view && (view.problems.length || view.case === (store.place.case ?? view.governing)) ? view : null;
}

export const currentRemedies = () => currentView()?.advice.remedies;

/** What names a position to the server, with all that it depends on. */
export function about(position) {
  const scope = scopeOf(position);
  if (!scope) return { document: part([position, ...companyOf(position)]) };
  const subject = isGuest(position)
    ? { implied: [position.floor, position.id] }
    : { position: scope.positions.indexOf(position) };
  return { document: part(scope.positions, scope.floors), whole: Boolean(sheetOf(scope).needsWhole), ...subject };
}

// Asking.

const failure = (error) => error.problems.map((message) => ({ message, path: [] }));

async function fetchView(position) {
  const [into, scope, body] = [current(), scopeOf(position), { ...about(position), case: store.place.case }];
  const [sheet, advice] = [scope && sheetOf(scope), filedView(position)?.advice ?? {}];
  const isFinal = body.whole && sheet.answer?.waiting.length === 0;
  const view = await ask("position", body).catch((error) => ({ problems: failure(error), facts: [] }));
  if (sheet) return sheet.views.set(viewKey(position), { ...view, advice, isFinal });
  const company = body.document.positions.slice(1);
  into.views.set(position, { ...view, advice, company });
  if (view.row) into.rows.set(position, { ...view.row, company });
  into.crowd = null;
}

async function fetchRemedies(position, { advice }) {
  const refused = (error) => failure(error).map(({ message }) => ({ text: message }));
  advice.remedies = await ask("remedies", about(position)).catch(refused);
}

async function askList(into, document, owner = "") {
  const answer = await ask("list", { document, owner }).catch((error) => {
    const problems = failure(error);
    const rows = document.positions.map(() => ({ status: "mistake", title: problems[0].message }));
    return { ...NO_LIST, rows, problems: owner ? problems : [] };
  });
  into.started = true;
  into.facts = new Set([...into.facts, ...answer.facts]);
  return answer;
}

async function fetchRows(wanted) {
  const into = current();
  const positions = [...new Set([...wanted, ...wanted.flatMap(companyOf)])];
  const { rows, problems } = await askList(into, part(positions));
  const found = new Map(positions.map((position, place) => [position, rows[place]]));
  const near = nearOnes(positions, (position) => found.get(position).status !== "mistake" && found.get(position));
  for (const position of wanted) into.rows.set(position, { ...found.get(position), company: [...(near.get(position) ?? [])] });
  if (problems.length) into.problems = distinct([...into.problems, ...problems]);
  into.crowd = null;
}

async function fetchFloor(sheet) {
  const [into, { name, positions, floors }] = [current(), sheet.scope];
  const unread = { ...NO_LIST, rows: positions.map(() => ({ status: "unchecked" })) };
  const lacksDrawing = floors.some(isUnread);
  const answer = lacksDrawing ? unread : await askList(into, part(positions, floors), keyOf(store.keeper.key, name));
  const titles = { analysing: t("being_analysed"), held: t(lacksDrawing ? "drawing.lacking" : "floor_held_back") };
  function settled(row) {
    if (answer.waiting.length && row.status !== "mistake") return { ...waits(row, titles.analysing), id: row.id };
    return row.status === "unchecked" ? { ...row, title: titles.held } : row;
  }
  const implied = answer.implied.map(settled);
  const rows = new Map([
    ...positions.map((position, place) => [position, settled(answer.rows[place])]),
    ...implied.map((row) => [keyOf(row.floor, row.id), row]),
  ]);
  // While a new opening is half typed in, the slab stays in the picture.
  const before = answer.problems.length ? (into.lastSeen.get(name)?.plans ?? []) : [];
  const plans = answer.plans.length ? answer.plans : before.map((plan) => ({ ...plan, positions: {} }));
  sheet.answer = { ...answer, rows, implied, plans };
  into.lastSeen.set(name, sheet.answer);
}

async function followAnalyses(waiting) {
  await new Promise((resolve) => setTimeout(resolve, QUIET));
  for (const sheet of waiting) {
    const body = new FormData();
    body.append("tickets", sheet.answer.waiting.join(" "));
    sheet.share = (await ask("progress", body)).share;
    if (sheet.share === null) Object.assign(sheet, { answer: undefined, views: new Map(), share: 0 });
  }
}

async function fetchReview() {
  const [{ document }, project, { language }] = [store.project, store.keeper.key, known];
  const { problems } = await ask("review", { document }).catch((error) => ({ problems: failure(error) }));
  review = { document, project, language, problems };
}

/** The next positions without a result. The first lot is small, so that a mistake in the defaults shows at once. */
function nextChunk() {
  const { rows, started } = current();
  const [chunk, isSure] = [[], crowd().unsure.size === 0];
  const isDone = (position, row) => row && (!isSure || row.status === "mistake" || fits(row, position));
  let size = 0;
  for (const position of layout().loose) {
    // Sent with its namesake, a position would keep that mistake after the other has been renamed.
    if ((started && isDone(position, rows.get(position))) || hasRepeatedId(position)) continue;
    chunk.push(position);
    size += position.cases?.length ?? 1;
    if (size >= CHUNK_ROWS || chunk.length >= (started ? CHUNK_POSITIONS : FIRST_CHUNK)) break;
  }
  return chunk;
}

const busy = { view: false, other: false, analysis: false };
let edited = { document: null, time: 0 };
let timer;

function start(lane, work) {
  busy[lane] = true;
  // An error that gets here means that the server is gone, which the page says by itself.
  work
    .catch(() => {})
    .finally(() => {
      busy[lane] = false;
      notify();
    });
}

/** Ask for what is missing: first the position that is shown, then its floor and its remedies, then all others. */
export function fetchResults() {
  clearTimeout(timer);
  if (!store.project || !server.online) return;
  const { document } = store.project;
  if (edited.document !== document) edited = { document, time: performance.now() };
  const [position, view] = [shownPosition(), currentView()];
  const waiting = sheets().filter(({ answer }) => answer?.waiting.length);
  if (waiting.length && !busy.analysis) start("analysis", followAnalyses(waiting));
  if (position && !view) return busy.view || start("view", fetchView(position));
  if (busy.other) return;
  const wait = store.place.screen === "list" ? 0 : edited.time + QUIET - performance.now();
  if (wait > 0) return (timer = setTimeout(fetchResults, wait));
  const own = position ? scopeOf(position) : layout().scopes.get(store.place.floor);
  if (own && !sheetOf(own).answer) return start("other", fetchFloor(sheetOf(own)));
  if (position && rowOf(position).status === "fail" && !currentRemedies())
    return start("other", fetchRemedies(position, view));
  const [chunk, sheet] = [nextChunk(), sheets().find(({ answer }) => !answer)];
  if (chunk.length) start("other", fetchRows(chunk));
  else if (sheet) start("other", fetchFloor(sheet));
  else if (hasReview() && (review.document !== document || review.language !== known.language))
    start("other", fetchReview());
}
