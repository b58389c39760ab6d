import type { Meta, StoryObj } from '@storybook/react-vite';
import { tickets } from '../data.ts';
import { SolveDialog } from './SolveDialog.tsx';

export default { title: 'Tickets/Solve dialog', component: SolveDialog } satisfies Meta<typeof SolveDialog>;

export const Confirm: StoryObj<typeof SolveDialog> = { args: { ticket: tickets[0] } };
