// The findings of one load case, and the remedies of its position. `derive(subject, title)` shows a derivation.

import { groupTitle, known, t } from "../base/words.js";
import { reveal } from "../project/store.js";
import { button, h } from "../ui/elements.js";
import { badge, labelOf, rich, statusSign, symbol } from "../ui/text.js";
import { commentButton, commentsOn } from "./comments.js";

const ORDER = ["fail", "open", "warn", "pass"];
/** The form marks every missing fact, and the next ones move up as these are filled in. */
const MOST_FIELDS = 4;
const unfolded = new Map([["pass", true]]);

/** Returns a part that stays folded or unfolded as the user left it. */
function fold(key, title, items) {
  const attributes = { open: unfolded.get(key) ?? false, ontoggle: ({ target }) => unfolded.set(key, target.open) };
  return items.length > 0 && h("details", attributes, h("summary", null, `${title} (${items.length})`), h("ul", null, items));
}

const fieldButtons = (names) =>
  names
    .filter((name) => known.facts.has(name))
    .map((name) => button(h("span", null, labelOf(name), " →"), () => reveal([name]), { kind: "small", key: name }));

const derivationButton = (label, { rule, title }, derive) =>
  button(label, () => derive({ rule }, title), { kind: "number", title: t("show_derivation") });

/** Returns what a finding says below its numbers, and what can be done about it. */
function remarks(finding) {
  const { rule, status, waived, fields, missing, circumstances, explanation, waits } = finding;
  const actions = fieldButtons(fields.filter((name) => !missing.includes(name)).slice(0, MOST_FIELDS));
  if (waived || status !== "pass")
    actions.push(button(t(waived ? "edit_waiver" : "waive"), () => reveal(["waive", rule]), { kind: "link" }), commentButton(finding));
  return [
    circumstances && h("p.circumstances", null, rich(circumstances)),
    explanation && (waits || !missing.length) && h("p", null, rich(explanation)),
    waived && h("p.waiver", null, `${t("terminal.waived")}: ${waived}`),
    commentsOn(finding),
    actions.length > 0 && h("div.actions", null, actions),
  ];
}

function item(finding, derive) {
  const { rule, status, waived, title, shown, measurement, clause } = finding;
  return h(
    `li.finding.${waived ? "waived" : status}`,
    { key: rule, "data-rule": rule },
    h("div.line", null, badge(status), h("span.title", null, rich(title)), shown && derivationButton(shown, finding, derive)),
    h("div.line.detail", null, derivationButton(measurement || t("derivation"), finding, derive), h("span.clause", null, clause)),
    remarks(finding),
  );
}

function claimRows(finding, derive) {
  const { name, theirs, ours, difference } = finding.claim;
  const { title, sign } = known.facts.get(name) ?? { title: name };
  const numbers = [theirs, derivationButton(ours || "?", finding, derive), difference, statusSign(finding.status)];
  const isNoted = finding.status !== "pass" || finding.waived;
  return h(
    "tbody",
    { key: finding.rule, "data-rule": finding.rule },
    h("tr", null, h("th", { scope: "row", title }, symbol(sign) || title), numbers.map((content) => h("td", null, content))),
    isNoted && h("tr.said", null, h("td", { colspan: 5 }, remarks({ ...finding, waits: true }))),
  );
}

function claimTable(claims, derive) {
  const titles = ["quantity", "theirs", "ours", "difference"].map((key) => h("th", { scope: "col" }, t(`claims.${key}`)));
  const table = h("table", null, h("thead", null, h("tr", null, titles, h("td"))), claims.map((claim) => claimRows(claim, derive)));
  return h("div.claims", null, h("h3", null, groupTitle("claims")), table);
}

/** Returns all that does not simply pass, the worst first. */
export function complaints({ findings, diagnosis }, derive) {
  const claims = findings.filter(({ claim }) => claim);
  const found = findings.filter(({ status, waived, claim }) => !claim && (status !== "pass" || waived));
  const rank = ({ status, waived }) => (waived ? ORDER.length : ORDER.indexOf(status));
  const isWaiting = ({ waits, waived }) => waits && !waived;
  const own = found.filter((finding) => !isWaiting(finding)).sort((a, b) => rank(a) - rank(b));
  const [items, failures] = [own.map((finding) => item(finding, derive)), own.filter((finding) => rank(finding) === 0)];
  const lacking = [...new Set(findings.filter(({ waived }) => !waived).flatMap(({ missing }) => missing))];
  if (lacking.length) {
    const title = h("div.line", null, badge("open"), h("span.title", null, t("lacking")));
    items.splice(failures.length, 0, h("li.finding.open", { key: "" }, title, h("div.actions", null, fieldButtons(lacking))));
  }
  const table = claims.length > 0 && claimTable(claims, derive);
  const isDeciding = claims.some((claim) => rank(claim) === 0) && !failures.length;
  return [
    isDeciding && table,
    h("ul", null, items),
    fold("waiting", t("waiting"), found.filter(isWaiting).map((finding) => item(finding, derive))),
    !isDeciding && table,
    diagnosis.length > 0 && h("div.advice", null, h("h3", null, t("diagnosis")), diagnosis.map((line) => h("p", null, rich(line)))),
  ];
}

export function remainder({ findings, assumptions }, derive) {
  const passed = findings.filter(({ status, waived, claim }) => status === "pass" && !waived && !claim);
  return [
    fold("pass", t("passed"), passed.map((finding) => item(finding, derive))),
    fold("assumptions", t("page.assumptions"), assumptions.map((text) => h("li.remark", null, rich(text)))),
  ];
}

/** Without `remedies`, they are still being looked for. */
export function remedyList(remedies, ontry) {
  if (remedies?.length === 0) return null;
  const line = (remedy, place) =>
    h(
      "li",
      null,
      remedy.changes && button(t("try"), () => ontry(remedy), { kind: "small", "aria-describedby": `remedy-${place}` }),
      h("p", { id: `remedy-${place}` }, rich(remedy.text)),
      remedy.lacks && h("div.actions", null, fieldButtons(remedy.lacks.slice(0, MOST_FIELDS))),
    );
  const content = remedies ? h("ul", null, remedies.map(line)) : h("p.muted", null, t("seeking"));
  return h("div.advice.remedies", null, h("h3", null, t("remedies")), content);
}
