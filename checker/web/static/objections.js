// The objections as the letter will number them.

import { h, region } from "./dom.js";
import { same } from "./paths.js";
import { totals } from "./results.js";
import { ask, server } from "./server.js";
import { notify, store } from "./store.js";
import { badge, known, rich, t } from "./words.js";

/** Milliseconds without an edit. They take a check of the whole project. */
const QUIET = 600;
let [latest, isBusy, timer] = [{ inputs: [] }, false, 0];

/** What the list depends on. The texts of the engineer's statements and comments are not in it. */
function inputsOf({ document: { positions, defaults, floors, objections }, previous }) {
  return [positions, defaults, floors, objections, previous, known.language, server.run];
}

async function fetchObjections() {
  if (!store.project) return;
  const inputs = inputsOf(store.project);
  isBusy = true;
  try {
    latest = { inputs, found: await ask("objections", store.project) };
  } catch (error) {
    if (error.problems) latest = { inputs, problems: error.problems };
  }
  isBusy = false;
  notify();
}

function line({ number, status, title, positions, state }) {
  return h(
    `li.finding.${status || "waived"}`,
    null,
    h("div.line", null, h("b", null, `${number}`), h("span.title", null, rich(title)), status && badge(status)),
    h("p", null, [positions, state].filter(Boolean).join(" · ")),
  );
}

export function objectionList() {
  const list = h("div.objection-list");
  const show = region(list, (status, { found, problems }) => {
    if (problems) return problems.slice(0, 1).map((text) => h("p.muted", null, text));
    if (!found) return h("p.muted", null, t(`status.${status}`));
    return found.length ? h("ul", null, found.map(line)) : h("p.muted", null, t("review.no_objections"));
  });
  const NOTHING = {};

  function update() {
    const { status } = totals();
    const [isJudged, isCurrent] = [["pass", "open", "fail"].includes(status), same(inputsOf(store.project), latest.inputs)];
    clearTimeout(timer);
    if (isJudged && !isCurrent && !isBusy) timer = setTimeout(fetchObjections, QUIET);
    show(isJudged ? "pending" : status, isJudged && isCurrent ? latest : NOTHING);
  }
  return { node: h("fieldset", null, h("legend", null, t("review.list")), list), update };
}
