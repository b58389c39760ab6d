import type { Meta, StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import type { TranslationContextParameters } from '../../index.ts';
import { tickets, user } from '../data.ts';
import { Shell } from '../ui/Shell.tsx';
import { Inbox } from './Inbox.tsx';

export default {
  title: 'Tickets/Inbox',
  component: Inbox,
  args: { user, tickets },
  parameters: { layout: 'fullscreen' },
  decorators: [
    (Story) => (
      <Shell user={user} section="inbox">
        <Story />
      </Shell>
    ),
  ],
} satisfies Meta<typeof Inbox>;

type Story = StoryObj<typeof Inbox>;

export const Busy: Story = {};
export const Empty: Story = { args: { tickets: [] } };

export const JustSolved: Story = {
  args: { tickets: tickets.slice(0, 1) },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Open' }));
    await userEvent.click(screen.getByRole('button', { name: 'Solve ticket' }));
  },
};

export const PhoneMenu: Story = {
  args: { tickets: tickets.slice(0, 2) },
  parameters: { translationContext: { viewports: ['mobile'] } satisfies TranslationContextParameters },
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByText('Menu')),
};
