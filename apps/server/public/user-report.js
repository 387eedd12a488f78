// The builder of user-created reports. The server draws every control; this only shows, orders and repeats them.
const form = document.querySelector('.builder');
const chosen = form.querySelector('#chosen-columns');
const boxes = [...form.querySelectorAll('#offered input')];
const itemOf = (box) => document.getElementById(box.dataset.column);
const shownItems = () => [...chosen.children].filter((item) => !item.hidden);

function choose(box, isChosen) {
  const item = itemOf(box);
  box.checked = isChosen;
  item.hidden = !isChosen;
  for (const input of item.querySelectorAll('input')) input.disabled = !isChosen;
  if (!isChosen) return;
  chosen.append(item);
  chosen.scrollTop = chosen.scrollHeight;
}

/** The value of a filter offers what its column can hold. */
function suit(row) {
  const value = row.querySelector('[name=value]');
  if (!value) return;
  const { hint = '', list = '' } = row.querySelector('[name=filterBy]').selectedOptions[0].dataset;
  value.placeholder = hint;
  value.setAttribute('list', list);
  value.hidden = row.querySelector('[name=comparison]').selectedOptions[0].dataset.takes === 'nothing';
}

/** There is always a blank row to fill in next. */
function keepBlankRow(row) {
  if (row.nextElementSibling || !row.querySelector('select').value) return;
  const blank = row.cloneNode(true);
  for (const select of blank.querySelectorAll('select')) select.selectedIndex = 0;
  for (const input of blank.querySelectorAll('input')) input.value = '';
  row.after(blank);
  suit(blank);
}

// It is the neighbour that moves, so that the button keeps the keyboard.
function move(item, step) {
  const items = shownItems();
  const neighbour = items[items.indexOf(item) + step];
  if (neighbour) item[step < 0 ? 'after' : 'before'](neighbour);
  item.scrollIntoView({ block: 'nearest' });
}

const ACTS = {
  up: (button) => move(button.parentElement, -1),
  down: (button) => move(button.parentElement, 1),
  drop({ parentElement: item }) {
    const next = shownItems()[shownItems().indexOf(item) + 1];
    choose(
      boxes.find((box) => itemOf(box) === item),
      false,
    );
    (next?.querySelector('[data-act=drop]') ?? chosen).focus();
  },
  clear: () => boxes.forEach((box) => choose(box, false)),
  remove({ parentElement: row }) {
    row.nextElementSibling.querySelector('select').focus();
    row.remove();
  },
};

form.addEventListener('click', ({ target }) => ACTS[target.dataset.act]?.(target));

form.addEventListener('change', ({ target }) => {
  if (target.dataset.column) choose(target, target.checked);
  const row = target.closest('.rows > div');
  if (!row) return;
  suit(row);
  keepBlankRow(row);
});

// A column of exactly that name comes before the first that merely has the words.
form.querySelector('#find-column').addEventListener('keydown', (event) => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const typed = event.target.value.trim().toLowerCase();
  const found = boxes.filter((box) => !box.closest('li').hidden);
  const box = found.find((one) => one.labels[0].textContent.trim().toLowerCase() === typed) ?? found[0];
  if (typed && box && !box.checked) choose(box, true);
  event.target.select();
});

form.querySelectorAll('.rows > div').forEach(suit);
document.querySelector('#result')?.scrollIntoView();
