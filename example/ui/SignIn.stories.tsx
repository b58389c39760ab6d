import type { Meta, StoryObj } from '@storybook/react-vite';
import { SignIn } from './SignIn.tsx';

export default { title: 'Account/Sign in', component: SignIn, parameters: { layout: 'centered' } } satisfies Meta;

export const Empty: StoryObj = {};

export const MissingEmail: StoryObj = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Sign in' }));
    await canvas.findByRole('alert');
  },
};
