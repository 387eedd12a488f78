// The little that HTML and htmx leave to do.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const one = (selector) => document.querySelector(selector);

// A job's answer takes back the address that was asked for.
const { address } = document.body.dataset;
if (address) history.replaceState(null, '', address);

one('[aria-invalid]')?.focus();

// The browser's Back would find a form blank, or a refused one expired. The server knows it as it was sent.
const from = location.pathname + location.search;
document.addEventListener('submit', ({ target: form, defaultPrevented }) => {
  if (defaultPrevented || !form.matches('.app main [method=post]') || from.startsWith('/previews/')) return;
  const sending = window.crypto.getRandomValues(new Uint32Array(2)).join('-');
  form.querySelector('[name=sending]')?.remove();
  form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'sending', value: sending }));
  history.replaceState(null, '', `/back?${new window.URLSearchParams({ sending, from })}`);
});

function moveThroughResults(event) {
  const stops = all('#search, #found a');
  const at = stops.indexOf(event.target);
  if (at < 0) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[at + step]?.focus();
  else if (event.key === 'Escape') {
    one('#search').focus();
    one('#found').replaceChildren();
  } else return;
  event.preventDefault();
}

document.addEventListener('keydown', (event) => {
  const isTyping = event.target.matches('input:not([type=checkbox], [type=radio]), select, textarea');
  if (event.key === '/' && !isTyping && !event.ctrlKey && !event.metaKey && one('#search')) {
    event.preventDefault();
    one('#search').select();
  } else if (event.key === 'Enter' && event.target.matches('.picker input')) event.preventDefault();
  else moveThroughResults(event);
});

// Staff selection: the list of those selected outlasts each search.
function showSelected() {
  const chosen = new Set(all('#chosen input').map((box) => box.value));
  for (const box of all('#choices input')) box.checked = chosen.has(box.value);
}

function select(box) {
  const listed = all('#chosen input').find(({ value }) => value === box.value);
  if (!box.checked) listed?.closest('li').remove();
  else if (!listed) one('#chosen').append(box.closest('li').cloneNode(true));
}

document.addEventListener('change', ({ target }) => {
  if (!target.matches('.picker [type=checkbox]')) return;
  select(target);
  showSelected();
});

document.addEventListener('click', ({ target }) => {
  const { tick, clear } = target.dataset;
  if (tick) for (const box of all(`${tick} input`)) select(Object.assign(box, { checked: true }));
  if (clear) one(clear).replaceChildren();
  if (clear) showSelected();
});

document.addEventListener('input', ({ target }) => {
  if (!target.dataset.narrows) return;
  const words = target.value.toLowerCase().split(/\s+/);
  for (const row of one(target.dataset.narrows).children)
    row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
});

// The lists of tables, reports and tasks.
one('#which')?.addEventListener('input', ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const row of all('#catalogue tr')) {
    const text = `${row.textContent} ${row.dataset.words}`.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
  for (const group of all('#catalogue section')) group.hidden = !group.querySelector('tr:not([hidden])');
  one('#no-match').textContent = one('#catalogue section:not([hidden])') ? '' : 'Nothing matches. Try fewer words.';
});

// A browser matches a suggestion with all of a field's text, so in a list each must begin with the codes typed so far.
function suggestAfter(list, codes) {
  for (const option of list.options) {
    const { dataset } = option;
    dataset.code ??= option.value;
    option.value = codes + dataset.code;
    option.label = codes + option.text;
  }
}

// Suggestions that are too many to come with the page are fetched as their field is typed in.
let fetching;
document.addEventListener('input', ({ target: { list, value } }) => {
  if (!list) return;
  const [codes] = 'many' in list.dataset ? /^(\s*[A-Z\d-]+\s*,\s*)*/.exec(value) : [''];
  if ('many' in list.dataset) suggestAfter(list, codes);
  if (!list.dataset.from) return;
  window.clearTimeout(fetching);
  fetching = window.setTimeout(async () => {
    const q = value.slice(codes.length, codes.length + 100);
    const answer = await window.fetch(`${list.dataset.from}?${new window.URLSearchParams({ q })}`);
    if (!answer.ok || answer.redirected) return;
    list.innerHTML = await answer.text();
    suggestAfter(list, codes);
  }, 80);
});

function markExplained() {
  const amount = one('#explanation [data-amount]')?.dataset.amount;
  for (const link of all('[aria-label=Amounts] a'))
    link.ariaCurrent = new window.URL(link.href).searchParams.get('amount') === amount ? 'true' : null;
}
markExplained();

// When a control is swapped away, the keyboard goes on from what took its place.
let losesFocus = false;
document.addEventListener('htmx:before:swap', ({ detail }) => {
  losesFocus = detail.ctx.target.contains(document.activeElement);
});

document.addEventListener('htmx:after:settle', ({ target }) => {
  if (losesFocus && document.activeElement === document.body) {
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
  showSelected();
  markExplained();
  const next = one('[data-go]')?.dataset.go;
  if (next) location.replace(next);
});

document.addEventListener('htmx:error', ({ detail: { ctx } }) => {
  if (ctx && !ctx.response) ctx.target.textContent = 'Pecan cannot be reached. Reload the page when it is back.';
});
