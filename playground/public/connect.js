// Runs in the add-in's page, just before office.js, which looks for Excel in `window.external`.
globalThis.external = globalThis.parent.connectAddin(globalThis);
