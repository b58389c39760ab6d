import type { Meta, StoryObj } from '@storybook/react-vite';
import { captureContext } from '../../index.ts';
import { Compose } from './Compose.tsx';

export default { title: 'Tickets/Compose', component: Compose, parameters: { layout: 'centered' } } satisfies Meta;

export const BothSteps: StoryObj = {
  play: async ({ canvas, userEvent }) => {
    await captureContext('step-1');
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
  },
};
