// The grid of transmittals, for someone whose hands stay on the keyboard.
const form = document.querySelector('#grid');
const body = form.querySelector('tbody');
const blank = body.lastElementChild.cloneNode(true);
const cellsOf = (row) => [...(row?.querySelectorAll('input, select') ?? [])];

function addRow() {
  const [row, at] = [blank.cloneNode(true), body.children.length];
  row.firstElementChild.textContent = at + 1;
  for (const cell of cellsOf(row)) {
    cell.name = cell.name.replace(/\d+$/, at);
    cell.ariaLabel = cell.ariaLabel.replace(/\d+$/, at + 1);
  }
  body.append(row);
}

function goTo(cell) {
  cell?.focus();
  cell?.select?.();
}

let isUnsaved = false;
body.addEventListener('input', ({ target }) => {
  isUnsaved = true;
  if (body.lastElementChild.contains(target)) addRow();
});

body.addEventListener('keydown', (event) => {
  const { target, key, shiftKey } = event;
  const withControl = event.ctrlKey || event.metaKey;
  const row = target.closest('tr');
  const above = cellsOf(row.previousElementSibling)[cellsOf(row).indexOf(target)];
  if (key === 'Enter' && withControl) form.requestSubmit();
  else if (key === 'Enter') goTo(shiftKey ? above : cellsOf(row.nextElementSibling)[0]);
  else if (key === 'Delete' && withControl) cellsOf(row).at(-1).click();
  else if (key === 'd' && withControl && above) {
    target.value = above.value;
    target.dispatchEvent(new window.Event('input', { bubbles: true }));
  } else return;
  event.preventDefault();
});

// The name beside a number shows a mistyped one at once.
body.addEventListener('focusout', async ({ target }) => {
  if (!target.name.startsWith('employee-')) return;
  const typed = target.value.trim();
  const address = `${target.list.dataset.from}?${new window.URLSearchParams({ employee: typed })}`;
  const found = document.createElement('template');
  if (/^\d{1,6}$/.test(typed)) found.innerHTML = await (await window.fetch(address)).text();
  if (target.value.trim() !== typed) return;
  const name = found.content.querySelector(`option[value="${window.CSS.escape(typed.padStart(6, '0'))}"]`)?.textContent;
  target.closest('tr').querySelector('.person').textContent = name ?? (typed && 'Not found');
});

// Nobody should type into one pay date's grid while the list above it names another.
const choice = document.querySelector('.filters');
choice.addEventListener('change', () => {
  form.inert = [...choice.querySelectorAll('select')].some((list) => !list.selectedOptions[0].defaultSelected);
  choice.querySelector('button').classList.toggle('primary', form.inert);
});

form.addEventListener('submit', () => (isUnsaved = false));
window.addEventListener('beforeunload', (event) => isUnsaved && event.preventDefault());
