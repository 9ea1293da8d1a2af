// Records and reports that are dropped in: to be verified, or as the revision before this one.

import { ask, linesOf, upload } from "../base/server.js";
import { known, t } from "../base/words.js";
import { fullName } from "../project/entries.js";
import { change, store, write } from "../project/store.js";
import { dialog } from "../ui/dialog.js";
import { button, h, useKept, useLayoutEffect, useState } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";
import { listOfLines } from "../ui/text.js";

/** The file of the previous revision, until the page is reloaded. The project keeps only its objections. */
const files = new Map();

/** Tells by keys that a record has, and no project. */
export async function isRecord(file) {
  if (!/\.json$/i.test(file.name)) return /\.pdf$/i.test(file.name);
  const ends = await Promise.all([file.slice(0, 4000), file.slice(-4000)].map((part) => part.text()));
  const text = ends.join("").replaceAll("\0", "");
  return /"program"\s*:/.test(text) || (/"digest"\s*:/.test(text) && !/"taken"\s*:|"positions"\s*:/.test(text));
}

const outcome = (kind, text) => h(`p.outcome-line.${kind}`, null, text);

async function verified(file) {
  const { ok, text, is_report } = await ask("verify", upload(file));
  const heading = !ok ? "record.fails" : is_report ? "record.holds_inside" : "record.holds";
  return [outcome(!ok ? "fail" : is_report ? "warn" : "pass", t(heading)), h("pre", null, text)];
}

function TakingOver({ offered, document }) {
  const [isTaken, setTaken] = useState(false);
  function take() {
    change({ document });
    setTaken(true);
  }
  const line = ({ kind, floor, position, rule, text }) =>
    [fullName({ floor, id: position }), t(`record.offer.${kind}`, { title: known.rules.get(rule)?.title ?? rule }), text]
      .filter(Boolean)
      .join(t("colon"));
  return h(
    "section.offered",
    null,
    h("h3", null, t(isTaken ? "record.taken_over" : "record.offered")),
    listOfLines("ul", offered.map(line)),
    !isTaken && button(t("record.take_over"), take, { kind: "primary" }),
  );
}

async function compared(file) {
  const { project } = store;
  const { previous, warning, text, offered, taken_over } = await ask("previous", upload(file, project));
  if (store.project !== project) return null;
  files.set(previous.taken.digest, file);
  if (store.document.previous?.taken?.digest !== previous.taken.digest) write(["previous"], previous);
  return [
    warning && outcome("warn", warning),
    outcome("pending", t("record.taken")),
    offered.length > 0 && h(TakingOver, { offered, document: taken_over }),
    text && h("pre", null, text),
  ];
}

function RecordUses({ file, use }) {
  const [result, setResult] = useState(null);
  const turns = useKept(() => ({ count: 0 }));
  async function run(work) {
    const mine = ++turns.count;
    setResult(h("p.muted", null, t("record.working")));
    const content = await work(file).catch((error) => linesOf(error).map((text) => outcome("mistake", text)));
    if (mine === turns.count) setResult(content);
  }
  useLayoutEffect(() => void (use && run(use)), []);
  const offer = (name, work) => button([h("b", null, t(`record.${name}`)), t(`record.${name}_help`)], () => run(work), { kind: "offer" });
  return [!use && h("div.uses", null, offer("previous", compared), offer("verify", verified)), h("div.result", { role: "status" }, result)];
}

/** Without a `use`, the user chooses one, if there is a project to compare with. */
export const showRecord = (file, use = store.project && store.place.screen !== "start" ? null : verified) =>
  dialog("record", file.name, RecordUses, { file, use });

export function previousRevision() {
  const { previous } = store.document;
  const choose = (use) => () => chooseFile((file) => showRecord(file, use));
  const kept = files.get(previous?.taken?.digest);
  const date = `${previous?.taken?.date ?? ""}`.split("-").reverse().join(".");
  return h(
    "fieldset",
    null,
    h("legend", null, t("record.previous")),
    h("p.muted.small", null, t("record.previous_help")),
    previous && h("p", null, h("strong", null, `${previous.file ?? previous}`), date && ` · ${date}`),
    h(
      "div.options",
      null,
      kept && button(t("record.changes"), () => showRecord(kept, compared)),
      button(t("record.choose"), choose(compared)),
      previous && button(t("remove"), () => write(["previous"], undefined), { kind: "quiet" }),
      button(t("record.choose_verify"), choose(verified), { kind: "link" }),
    ),
  );
}
