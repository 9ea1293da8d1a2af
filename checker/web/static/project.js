// The screen of what all positions share: the project's details, the defaults, and the table of reactions.

import { arrange, button, h, region } from "./dom.js";
import { plainField } from "./field.js";
import { chooseFile, openFiles } from "./files.js";
import { form } from "./form.js";
import { Layers } from "./layers.js";
import { get, same } from "./paths.js";
import { problemList } from "./problems.js";
import { reactionsForm } from "./reactions.js";
import { shared } from "./results.js";
import { STATEMENTS } from "./review.js";
import { store } from "./store.js";
import { known, t } from "./words.js";

export function projectScreen() {
  const [editor, reactions] = [form(new Layers()), reactionsForm()];
  const [details, notes] = [h("fieldset", null, h("legend", null, t("details"))), h("div")];
  const showProblems = region(notes, problemList);
  const revised = h(
    "fieldset.reactions",
    null,
    h("legend", null, t("revise.legend")),
    h("p.muted", null, t("revise.offer")),
    button(t("revise.choose"), () => chooseFile(openFiles, true)),
  );
  const fields = new Map();
  const node = h(
    "main.project",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("project")), h("span.muted", null, t("defaults_help"))),
    h(
      "div.panes",
      null,
      h("section", { "aria-label": t("details") }, h("div.scroll", null, notes, details, revised, reactions.node)),
      editor.node,
    ),
  );
  let last = { facts: [], problems: [] };

  function update() {
    if (shared().started) last = shared();
    for (const name of Object.keys({ ...known.details, ...store.document.project })) {
      if (!fields.has(name) && !STATEMENTS.includes(name))
        fields.set(
          name,
          plainField({ title: get(known.details, [name]) ?? name }, () => ["project", name]),
        );
    }
    for (const [name, field] of fields) {
      field.control.show(get(store.document, ["project", name]) ?? undefined);
      field.complain(last.problems.filter(({ path }) => same(path, ["project", name])).map(({ message }) => message));
    }
    arrange(
      details,
      details.firstChild,
      [...fields.values()].map((field) => field.node),
    );
    showProblems(last.problems);
    reactions.update();
    editor.update({ applying: [...last.facts], problems: last.problems });
  }
  return { node, update, reveal: (key) => key.length && editor.reveal(key), title: () => t("project") };
}
