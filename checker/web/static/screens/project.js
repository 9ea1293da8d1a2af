// The screen of what all positions share: the project's details, the designer's files, and the defaults.

import { asText, get, listOf } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { plainField } from "../forms/field.js";
import { Form } from "../forms/form.js";
import { problemList } from "../forms/problems.js";
import { openFiles } from "../intake/opening.js";
import { joinReactions } from "../intake/reactions.js";
import { DefaultLayers } from "../project/layers.js";
import { results } from "../project/results.js";
import { fileName, store, write } from "../project/store.js";
import { button, h, iconButton } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";
import { STATEMENTS } from "./review.js";

const part = (title, ...content) => h("fieldset.files", null, h("legend", null, t(title)), ...content);

function sourceLine(item, place) {
  const name = fileName(item?.file ?? item);
  const remove = iconButton("remove", `${t("remove")}: ${name}`, () => write(["sources", place], undefined));
  return h("li.options", null, h("strong", null, name), h("span.muted.filler", null, item?.holds && t("reactions.title")), remove);
}

export function ProjectScreen() {
  const { problems, facts, outline } = results;
  const names = Object.keys({ ...known.details, ...store.document.project }).filter((name) => !STATEMENTS.includes(name));
  const detail = (name) =>
    plainField({ title: get(known.details, [name]) ?? name }, ["project", name], problems, {
      fallback: asText(get(outline.submitted, ["project", name])),
    });
  const content = [
    problemList(problems),
    part(
      "revise.legend",
      h("ul", null, listOf(store.document.sources).map(sourceLine)),
      h("p.muted", null, t("revise.offer")),
      button(t("revise.choose"), () => chooseFile(openFiles, true)),
    ),
    part("reactions.title", h("p.muted", null, t("reactions.help")), button(t("reactions.join"), () => chooseFile(joinReactions))),
    h("fieldset", null, h("legend", null, t("details")), names.map(detail)),
  ];
  return h(
    "main.project",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("project")), h("span.muted", null, t("defaults_help"))),
    h(
      "div.panes",
      null,
      h("section", { "aria-label": t("details") }, h("div.scroll", null, ...content)),
      h(Form, { layers: new DefaultLayers("", outline.submitted), applying: facts, problems }),
    ),
  );
}
