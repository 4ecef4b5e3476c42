import type { Look } from '@/platform/theme/look'
import { themeVariables } from '@/platform/theme/theme-css'

/** What a mail says. All of it is plain text. */
export interface Letter {
  subject: string
  body: string
  action: { label: string; url: string }
  /** The small print: how long the link lasts, and what to do if the mail was not expected. */
  note: string
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function letterText({ body, action, note }: Letter): string {
  return `${body}\n\n${action.label}:\n${action.url}\n\n${note}\n`
}

export function letterHtml({ name, theme }: Look, { body, action, note }: Letter): string {
  const colours = themeVariables(theme) as Record<string, string>
  const button = `background:${colours['--brand']};color:${colours['--on-brand']}`
  return `<!doctype html>
<html lang="en"><body style="margin:0;padding:32px 16px;font:15px/1.5 Arial,sans-serif;color:#1a1d21">
<div style="max-width:480px;margin:auto">
<h1 style="font-size:18px">${escapeHtml(name)}</h1>
<p>${escapeHtml(body)}</p>
<p style="margin:24px 0"><a href="${escapeHtml(action.url)}" style="${escapeHtml(button)};padding:10px 16px;border-radius:6px;text-decoration:none;display:inline-block">${escapeHtml(action.label)}</a></p>
<p style="font-size:13px;color:#565d66">${escapeHtml(note)}</p>
</div></body></html>`
}
