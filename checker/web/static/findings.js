// The findings of one load case, and the remedies of its position.

import { tryRemedy } from "./actions.js";
import { commentButton, commentsOn } from "./comments.js";
import { button, h, icon, uniqueId } from "./dom.js";
import { badge, groupTitle, known, labelOf, rich, symbol, t } from "./words.js";

const ORDER = ["fail", "open", "warn", "pass"];
/** The form marks every missing fact, and the next ones move up as these are filled in. */
const MOST_FIELDS = 4;
const unfolded = new Map([["pass", true]]);

/** A part that stays folded or unfolded as the user left it. */
function fold(key, title, items) {
  const ontoggle = (event) => unfolded.set(key, event.target.open);
  const summary = h("summary", { "data-key": key }, `${title} (${items.length})`);
  return (
    items.length > 0 && h("details", { open: unfolded.get(key) ?? false, ontoggle }, summary, h("ul", null, items))
  );
}

const fieldButtons = (names, reveal, key) =>
  names
    .filter((name) => known.facts.has(name))
    .map((name) =>
      button(h("span", null, labelOf(name), " →"), () => reveal([name]), {
        kind: "small",
        "data-key": `${key} ${name}`,
      }),
    );

const derivationButton = (label, { rule, title }, derive, key) =>
  button(label, () => derive({ rule }, title), {
    kind: "number",
    title: t("show_derivation"),
    "data-key": `${rule} ${key}`,
  });

/** What a finding says below its numbers, and what can be done about it. */
function remarks(finding, reveal) {
  const { rule, status, waived, fields, missing, circumstances, explanation, waits } = finding;
  const waive = () => reveal(["waive", rule]);
  const actions = [
    ...fieldButtons(fields.filter((name) => !missing.includes(name)).slice(0, MOST_FIELDS), reveal, rule),
    (waived || status !== "pass") &&
      button(t(waived ? "edit_waiver" : "waive"), waive, { kind: "link", "data-key": `${rule} waive` }),
    (waived || status !== "pass") && commentButton(finding),
  ].filter(Boolean);
  return [
    circumstances && h("p.circumstances", null, rich(circumstances)),
    explanation && (waits || !missing.length) && h("p", null, rich(explanation)),
    waived && h("p.waiver", null, `${t("terminal.waived")}: ${waived}`),
    commentsOn(finding),
    actions.length > 0 && h("div.actions", null, actions),
  ];
}

function item(finding, { reveal, derive }) {
  const { rule, status, waived } = finding;
  return h(
    `li.finding.${waived ? "waived" : status}`,
    { "data-rule": rule },
    h(
      "div.line",
      null,
      badge(status),
      h("span.title", null, rich(finding.title)),
      finding.shown && derivationButton(finding.shown, finding, derive, "ratio"),
    ),
    h(
      "div.line.detail",
      null,
      derivationButton(finding.measurement || t("derivation"), finding, derive, "numbers"),
      h("span.clause", null, finding.clause),
    ),
    remarks(finding, reveal),
  );
}

function claimRows(finding, { reveal, derive }) {
  const { name, theirs, ours, difference } = finding.claim;
  const { title, sign } = known.facts.get(name) ?? { title: name };
  const status = h(
    `span.sign.${finding.status}`,
    { role: "img", "aria-label": t(`status.${finding.status}`) },
    icon(finding.status),
  );
  const numbers = [theirs, derivationButton(ours || "?", finding, derive, "numbers"), difference, status];
  const isNoted = finding.status !== "pass" || finding.waived;
  return h(
    "tbody",
    { "data-rule": finding.rule },
    h(
      "tr",
      null,
      h("th", { scope: "row", title }, symbol(sign) || title),
      numbers.map((content) => h("td", null, content)),
    ),
    isNoted && h("tr.said", null, h("td", { colspan: 5 }, remarks({ ...finding, waits: true }, reveal))),
  );
}

function claimTable(claims, actions) {
  const titles = ["quantity", "theirs", "ours", "difference"].map((key) =>
    h("th", { scope: "col" }, t(`claims.${key}`)),
  );
  const rows = claims.map((finding) => claimRows(finding, actions));
  const table = h("table", null, h("thead", null, h("tr", null, titles, h("td"))), rows);
  return h("div.claims", null, h("h3", null, groupTitle("claims")), table);
}

/** The facts that findings lack, each once. */
const lacking = (findings) => [...new Set(findings.filter(({ waived }) => !waived).flatMap(({ missing }) => missing))];

/** `actions` are `reveal(key)` for a field, and `derive(subject, title)`. */
export function complaints(view, actions) {
  const claims = view.findings.filter(({ claim }) => claim);
  const found = view.findings.filter(({ status, waived, claim }) => !claim && (status !== "pass" || waived));
  const rank = ({ status, waived }) => (waived ? ORDER.length : ORDER.indexOf(status));
  const isWaiting = ({ waits, waived }) => waits && !waived;
  const own = found.filter((finding) => !isWaiting(finding)).sort((a, b) => rank(a) - rank(b));
  const [items, names] = [own.map((finding) => item(finding, actions)), lacking(view.findings)];
  if (names.length) {
    const title = h("div.line", null, badge("open"), h("span.title", null, t("lacking")));
    const gaps = h(
      "li.finding.open",
      null,
      title,
      h("div.actions", null, fieldButtons(names, actions.reveal, "lacking")),
    );
    items.splice(own.filter((finding) => rank(finding) === 0).length, 0, gaps);
  }
  const table = claims.length > 0 && claimTable(claims, actions);
  const isDeciding = claims.some((claim) => rank(claim) === 0) && !own.some((finding) => rank(finding) === 0);
  return [
    isDeciding && table,
    h("ul", null, items),
    fold(
      "waiting",
      t("waiting"),
      found.filter(isWaiting).map((finding) => item(finding, actions)),
    ),
    !isDeciding && table,
    view.diagnosis.length > 0 &&
      h(
        "div.advice",
        null,
        h("h3", null, t("diagnosis")),
        view.diagnosis.map((line) => h("p", null, rich(line))),
      ),
  ];
}

export function remainder(view, actions) {
  const passed = view.findings.filter(({ status, waived, claim }) => status === "pass" && !waived && !claim);
  const lines = (texts) => texts.map((text) => h("li.remark", null, rich(text)));
  return [
    fold(
      "pass",
      t("passed"),
      passed.map((finding) => item(finding, actions)),
    ),
    fold("assumptions", t("page.assumptions"), lines(view.assumptions)),
  ];
}

/** Without `remedies`, they are still being looked for. */
export function remedyList(remedies, reveal, ontried) {
  if (remedies?.length === 0) return null;
  const line = (remedy) => {
    const [id, onclick] = [uniqueId(), () => (tryRemedy(remedy), ontried())];
    return h(
      "li",
      null,
      remedy.changes && button(t("try"), onclick, { kind: "small", "aria-describedby": id }),
      h("p", { id }, rich(remedy.text)),
      remedy.lacks && h("div.actions", null, fieldButtons(remedy.lacks.slice(0, MOST_FIELDS), reveal, remedy.text)),
    );
  };
  const content = remedies ? h("ul", null, remedies.map(line)) : h("p.muted", null, t("seeking"));
  return h("div.advice.remedies", null, h("h3", null, t("remedies")), content);
}
