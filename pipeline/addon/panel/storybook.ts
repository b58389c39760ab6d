/**
 * What the panel needs of Storybook's manager. Its bundler turns imports into these globals, which are the same from
 * 8.6 to 11, while the modules' names are not.
 */
import type * as ReactModule from 'react';

export interface Theme {
  appBorderColor: string;
  textMutedColor: string;
  background: { hoverable: string };
  color: { defaultText: string; negative: string };
  typography: { fonts: { mono: string } };
}

interface Panel {
  type: 'panel';
  title: string;
  match(location: { viewMode?: string }): boolean;
  render(props: { active?: boolean }): ReactModule.ReactNode;
}

declare const __REACT__: typeof ReactModule;
declare const __STORYBOOK_THEMING__: { useTheme: () => Theme };
declare const __STORYBOOK_API__: {
  addons: { register(id: string, start: () => void): void; add(id: string, panel: Panel): void };
};

export const React = __REACT__;
export const { useTheme } = __STORYBOOK_THEMING__;
export const { addons } = __STORYBOOK_API__;
