// The validator is another site's, and is not asked.
window.SwaggerUIBundle({
  url: '/openapi.json',
  dom_id: '#api',
  validatorUrl: null,
  docExpansion: 'list',
  filter: true,
});
