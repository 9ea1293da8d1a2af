// Records and reports that are dropped in: to be verified, or as the revision before this one.

import { button, fill, h, region } from "./dom.js";
import { chooseFile, upload } from "./files.js";
import { ask } from "./server.js";
import { change, store } from "./store.js";
import { dialog, t } from "./words.js";

/** The file of the previous revision, until the page is reloaded. The project keeps only its objections. */
const files = new Map();

/** By keys that a record has, and no project. */
export async function isRecord(file) {
  if (!/\.json$/i.test(file.name)) return /\.pdf$/i.test(file.name);
  const ends = await Promise.all([file.slice(0, 4000), file.slice(-4000)].map((part) => part.text()));
  return /"(program|digest)"\s*:/.test(ends.join("").replaceAll("\0", ""));
}

const outcome = (kind, text) => h(`p.outcome-line.${kind}`, null, text);

async function verified(file) {
  const { ok, text } = await ask("verify", upload(file));
  return [outcome(ok ? "pass" : "fail", t(ok ? "record.holds" : "record.fails")), h("pre", null, text)];
}

async function compared(file) {
  const [body, { project, keeper }] = [upload(file), store];
  body.append("project", JSON.stringify({ ...project, previous: undefined }));
  const { taken, text } = await ask("previous", body);
  files.set(taken.digest, file);
  if (store.keeper === keeper && store.project.previous?.taken.digest !== taken.digest)
    change({ previous: { file: file.name, taken } });
  return [outcome("pending", t("record.taken")), h("pre", null, text)];
}

/** Without a `use`, the user chooses one, if there is a project to compare with. */
export function showRecord(file, use = store.project && store.place.screen !== "start" ? null : verified) {
  const result = h("div.result", { role: "status" });
  let turn = 0;
  async function run(work) {
    const mine = ++turn;
    fill(result, h("p.muted", null, t("record.working")));
    const refused = (error) => (error.problems ?? [t("offline")]).map((text) => outcome("mistake", text));
    const content = await work(file).catch(refused);
    if (mine === turn) fill(result, content);
  }
  const offer = (name, work) =>
    button([h("b", null, t(`record.${name}`)), t(`record.${name}_help`)], () => run(work), { kind: "offer" });
  dialog("record", file.name, !use && h("div.uses", null, offer("previous", compared), offer("verify", verified)), result);
  if (use) run(use);
}

export function previousRevision() {
  const [state, choose] = [h("div.stack"), (use) => () => chooseFile((file) => showRecord(file, use))];
  function changes({ taken }) {
    if (files.has(taken.digest)) showRecord(files.get(taken.digest), compared);
    else choose(compared)();
  }
  const show = region(state, (previous) => [
    h("p.muted.small", null, t("record.previous_help")),
    previous && h("p", null, h("strong", null, previous.file), ` · ${previous.taken.date.split("-").reverse().join(".")}`),
    h(
      "div.options",
      null,
      previous
        ? [
            button(t("record.changes"), () => changes(previous)),
            button(t("remove"), () => change({ previous: undefined }), { kind: "quiet" }),
          ]
        : button(t("record.choose"), choose(compared)),
      button(t("record.choose_verify"), choose(verified), { kind: "link" }),
    ),
  ]);
  const node = h("fieldset", null, h("legend", null, t("record.previous")), state);
  return { node, update: () => show(store.project.previous) };
}
