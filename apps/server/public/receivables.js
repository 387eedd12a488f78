// The entry of a customer's check.
const form = document.querySelector('#payment');

// Enter presses the button of the part that it is typed in.
form.addEventListener('keydown', (event) => {
  const step = event.target.matches('input') && event.target.closest('[data-step]')?.dataset.step;
  if (event.key !== 'Enter' || !step) return;
  event.preventDefault();
  form.querySelector(`button[value="${step}"]`).click();
});

form.addEventListener('input', ({ target }) => {
  // A customer's name fills in the number, and the number the name.
  const other = { customer: 'customerName', customerName: 'customer' }[target.name];
  if (other) {
    const matches = [...target.list.options].filter(({ value }) => value === target.value);
    form.elements[other].value = matches.length === 1 ? matches[0].textContent : '';
  }
  // A description belongs to its receipt.
  if (target.name === 'receipt' && form.elements.description.defaultValue === form.elements.description.value)
    form.elements.description.value = '';
  if (target.name.startsWith('share-') && target.value)
    target.closest('tbody').querySelector('[type="checkbox"]').checked = true;
});
