/**
 * The look of the forms. It follows the app's font and `color-scheme`. Its rules are strong enough to
 * beat an app's rules for bare `button` and `input`, and an app's rule with `#login-buttons` beats them.
 */
export const STYLES = `
#login-buttons { display: inline-block; }
.login-link-and-dropdown-list { position: relative; }
.login-link-and-dropdown-list .login-link-text,
.accounts-dialog.accounts-dialog :where(form, div, label, input, button) { all: revert; box-sizing: border-box; font: inherit; }
.login-link-and-dropdown-list .login-link-text {
  display: flex; align-items: center; gap: 5px; max-width: min(18em, 60vw); min-height: 28px; padding: 2px 10px;
  white-space: nowrap; color: inherit; background: none; cursor: pointer;
  border: 1px solid color-mix(in srgb, currentColor 35%, transparent); border-radius: 8px; font-size: 14px;
}
.login-link-and-dropdown-list .login-link-text:is(:hover, [aria-expanded='true']) {
  background: color-mix(in srgb, currentColor 8%, transparent);
}
.login-link-and-dropdown-list .login-link-text[aria-busy] { cursor: progress; }
.login-display-name { overflow: hidden; text-overflow: ellipsis; }
.accounts-dialog {
  --login-accent: light-dark(#2952cc, #9db4ff); --login-muted: light-dark(#565b66, #b4b9c4);
  --login-line: light-dark(#858b98, #7d8391);
  box-sizing: border-box; width: min(272px, 100vw - 32px); padding: 14px; z-index: 1000;
  color: light-dark(#1a1c22, #eceef2); background: light-dark(#fff, #22252c);
  border: 1px solid light-dark(#d9dce3, #41454f); border-radius: 12px; box-shadow: 0 10px 30px #0003;
  font-size: 14px; font-weight: 400; line-height: 1.35; text-align: start; white-space: normal;
}
.accounts-dialog::backdrop { background: #0007; }
.login-link-and-dropdown-list .accounts-dialog { position: absolute; top: calc(100% + 6px); left: 0; }
.login-buttons-dropdown-align-right .accounts-dialog { left: auto; right: 0; }
.accounts-dialog.accounts-dialog {
  .accounts-title { margin: 0 52px 10px 0; font-size: 15px; font-weight: 650; }
  label { display: block; margin-bottom: 3px; font-size: 13px; color: var(--login-muted); }
  input {
    width: 100%; height: 34px; margin-bottom: 10px; padding: 0 9px; color: inherit; background: none;
    border: 1px solid var(--login-line); border-radius: 8px;
  }
  input[aria-invalid] { border-color: light-dark(#b3261e, #ffb0a8); }
  button { border: 0; border-radius: 8px; background: none; cursor: pointer; }
  :focus-visible { outline: 2px solid var(--login-accent); outline-offset: 1px; }
  .login-button { display: block; width: 100%; min-height: 34px; color: inherit; border: 1px solid var(--login-line); }
  .login-button + .login-button { margin-top: 8px; }
  .login-button-form-submit {
    color: light-dark(#fff, #10131c); background: var(--login-accent); border-color: transparent; font-weight: 600;
  }
  .login-button:hover { filter: brightness(1.1); }
  .login-button[aria-disabled] { opacity: 0.65; cursor: progress; }
  .additional-links { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 2px 8px; margin-top: 8px; }
  .additional-link { min-height: 24px; padding: 0; font-size: 13px; color: var(--login-accent); }
  .login-close-text {
    position: absolute; top: 12px; right: 8px; min-height: 24px; padding: 0 6px; font-size: 13px; color: var(--login-muted);
  }
  :is(.additional-link, .login-close-text):hover { text-decoration: underline; }
  .message { padding: 7px 9px; border-radius: 8px; font-size: 13px; overflow-wrap: anywhere; }
  .error-message { margin-bottom: 10px; color: light-dark(#96201a, #ffc9c3); background: light-dark(#fdecea, #4a2320); }
  .info-message { color: light-dark(#155d33, #b2ecc6); background: light-dark(#e6f6ec, #1c3a28); }
}`;
