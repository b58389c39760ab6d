import { createHash } from 'node:crypto';
import { NAME, readBuiltFile } from '../../shared/own-package.ts';
import type { GalleryData } from './types.ts';

/** By this we know the file for ours, and may replace it. */
export const GENERATOR = `<meta name="generator" content="${NAME}">`;

/** One file that needs no server. Users' text is only in the JSON, where no `<` can end the script. */
export function galleryHtml(data: GalleryData): string {
  const script = readBuiltFile('gallery.js');
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-${scriptHash}'; object-src 'none'; base-uri 'none'">
<title>Translation context</title>
<link rel="icon" href="data:,">
<style>${readBuiltFile('gallery.css')}</style>
</head>
<body>
<header>
  <div class="bar">
    <h1>Translation context</h1>
    <input type="search" name="query" placeholder="Search keys, texts, stories and files" aria-label="Search keys, texts, stories and files" aria-keyshortcuts="/" autocomplete="off">
    <div class="filters">
      <select name="viewport" aria-label="Viewport"><option value="">All viewports</option></select>
      <select name="namespace" aria-label="Namespace"><option value="">All namespaces</option></select>
      <select name="status" aria-label="State"><option value="">Any state</option></select>
      <select name="locale" aria-label="Language"><option value="">All languages</option></select>
    </div>
    <button type="button" id="theme" aria-label="Switch theme" title="Switch theme">◐</button>
  </div>
  <div class="bar"><nav aria-label="Views"></nav><p id="status" role="status"></p></div>
  <p class="bar" id="history"></p>
</header>
<main tabindex="-1"></main>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
