const boxesIn = (selector) => [...document.querySelectorAll(`${selector} input:not(:disabled)`)];

let lastClicked;

// Shift and a click select everyone from the last one clicked.
function selectRange(box) {
  const boxes = boxesIn('#choices');
  const [from, to] = [boxes.indexOf(lastClicked), boxes.indexOf(box)].sort((a, b) => a - b);
  const { checked } = box;
  for (const other of from < 0 ? [] : boxes.slice(from, to + 1)) {
    other.checked = checked;
    other.dispatchEvent(new window.Event('change', { bubbles: true }));
  }
}

document.addEventListener('click', ({ target, shiftKey }) => {
  const { all, none } = target.dataset;
  if (all ?? none) for (const box of boxesIn(all ?? none)) box.checked = Boolean(all);
  if (!target.matches('#choices input')) return;
  if (shiftKey) selectRange(target);
  lastClicked = target;
});

document.querySelector('#as-last-time')?.addEventListener('click', () => {
  for (const box of document.querySelectorAll('[data-last]')) box.value = box.dataset.last;
});

// A supplemental run adds no leave, and only it has a choice of income tax.
function offerWhatApplies() {
  const isSupplemental = document.querySelector('[name=run][value=Supplemental]').checked;
  document.querySelector('[name=incomeTax]').disabled = !isSupplemental;
  for (const box of document.querySelectorAll('[data-last]')) box.disabled = isSupplemental;
}

for (const run of document.querySelectorAll('[name=run]')) run.addEventListener('change', offerWhatApplies);
if (document.querySelector('[name=run]')) offerWhatApplies();
