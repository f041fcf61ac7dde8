/** Fills a fold with MARC 21's codes when it first opens. Until then it has a link to them. */

/** @type {Promise<Record<string, string>> | undefined} */
let loading;

async function load() {
  const response = await fetch(new URL("../../profiles/codes.json", import.meta.url));
  return response.json();
}

/** @param {Element} page */
export function offerCodes(page) {
  for (const fold of page.querySelectorAll("details")) {
    const key = fold.dataset.codes;
    if (!key) continue;
    fold.addEventListener("toggle", async () => {
      try {
        const codes = await (loading ??= load());
        if (fold.childElementCount === 2) fold.firstElementChild?.insertAdjacentHTML("afterend", codes[key] ?? "");
      } catch {
        // The link still leads to the codes, and the next fold tries again.
        loading = undefined;
      }
    });
  }
}
