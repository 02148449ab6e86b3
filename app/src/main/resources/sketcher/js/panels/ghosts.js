// Asks where else the selected element could be.

import { call } from "../api.js";
import { state, update, verified, watch } from "../state.js";

export function startGhosts() {
  watch(["selection", "figure", "tool", "playing"], async () => {
    const { selection } = state;
    const figure = verified();
    update({ ghosts: null });
    if (!figure || selection.length !== 1 || state.tool !== "select" || state.playing) return;
    const [name] = selection;
    if (!state.model?.byName.has(name)) return;
    const figures = await call("places", { figure: figure.id, element: name }).catch(() => []);
    if (state.selection === selection && state.figure === figure && !state.playing)
      update({ ghosts: { name, figures } });
  });
}
