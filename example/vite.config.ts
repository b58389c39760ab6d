import { lingui } from '@lingui/vite-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { translationContext } from '../pipeline/addon/vite.ts';

// `translationContext()` serves the end-to-end test. Stories need only the entry in `addons`.
export default defineConfig({ plugins: [react(), lingui({ macroTransform: true }), translationContext()] });
